package allocgrade.compile;

import static allocgrade.compile.Builds.build;
import static allocgrade.compile.Builds.onlyBlocker;
import static allocgrade.compile.Sources.BUMP;
import static allocgrade.compile.Sources.allocator;
import static allocgrade.compile.Sources.heap;
import static allocgrade.compile.Sources.named;
import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.intake.SourceFile;
import allocgrade.language.Build;
import allocgrade.plan.Plan;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FindingTheAllocatorTest {
  private static final SourceFile HEAP = heap(BUMP);
  private static final String SPI_COPY =
      "public interface Allocator { int NO_MEMORY = -1; void init(allocgrade.spi.Memory m);"
          + " int allocate(int size); void free(int address); }";

  @Test
  void aCleanHandInNeedsNoRepair() {
    Build build = build(HEAP);

    assertGrades(build, "Heap", "Heap.java");
    assertThat(build.facts().repairs()).isEmpty();
    assertThat(build.sourcePaths()).containsExactly(Map.entry("Heap", "Heap.java"));
  }

  @Test
  void theSpiMayBeReachedThroughAnAbstractClassAndAnInterface() {
    Build build =
        build(
            new SourceFile(
                "a/Fit.java",
                "package a; public interface Fit extends allocgrade.spi.Allocator {}"),
            allocator("a/Base.java", "package a; public abstract class Base implements Fit", BUMP),
            new SourceFile("b/Mine.java", "package b; import a.*; class Mine extends Base {}"));

    assertGrades(build, "b.Mine", "a/Base.java", "a/Fit.java", "b/Mine.java");
  }

  @Test
  void aNestedStaticClassIsFound() {
    String nested =
        allocator("", "static class In implements allocgrade.spi.Allocator", BUMP).text();

    assertGrades(
        build(new SourceFile("Out.java", "class Out {" + nested + "}")), "Out$In", "Out.java");
  }

  @Test
  void theClassMayItselfBeNamedAllocator() {
    String header = "public class Allocator implements allocgrade.spi.Allocator";

    assertGrades(build(allocator("Allocator.java", header, BUMP)), "Allocator", "Allocator.java");
  }

  @Test
  void theNewestNumberedCopyIsTaken() {
    Build build =
        build(
            heap("size += 1;" + BUMP),
            named("Heap (10).java", "Heap", BUMP),
            named("Heap-2.java", "Heap", "size += 2;" + BUMP),
            named("HeapOld.java", "Heap", "size += 3;" + BUMP));

    assertGrades(build, "Heap", "Heap (10).java");
    assertThat(build.facts().repairs())
        .contains("Read Heap (10).java as Heap.java, after its public class.");
  }

  @Test
  void theNewestCopyOfAHelperIsTakenToo() {
    Build build =
        build(
            heap("size += Util.NEW;" + BUMP),
            new SourceFile("Util.java", "public class Util {}"),
            new SourceFile("Util-1.java", "public class Util { static int NEW; }"));

    assertGrades(build, "Heap", "Heap.java", "Util-1.java");
  }

  @Test
  void aPackageNeedNotMatchItsFolder() {
    String header = "package x.y; import allocgrade.spi.*; public class Heap implements Allocator";
    Build build = build(allocator("lab 3/Heap.java", header, BUMP));

    assertGrades(build, "x.y.Heap", "lab 3/Heap.java");
    assertThat(build.facts().repairs()).singleElement().asString().contains("package x.y");
  }

  @Test
  void onlyWhatTheAllocatorNeedsHasToCompile() {
    Build build =
        build(
            heap("class Node {} new Node(); size += Sizes.EXTRA; new Other();" + BUMP),
            new SourceFile("Stuff.java", "class Other {} class Sizes { static int EXTRA; }"),
            new SourceFile("Node.java", "public class Node { what is this"),
            new SourceFile("HeapTest.java", "import org.junit.Test; class HeapTest { Heap h; }"),
            new SourceFile("module-info.java", "module heap { requires junit; }"),
            new SourceFile("package-info.java", "package heap;"),
            new SourceFile("Deep.java", "class Deep { int x = " + "(".repeat(400_000)),
            new SourceFile("java/lang/String.java", "package java.lang; public class String {}"));

    assertGrades(build, "Heap", "Heap.java", "Stuff.java");
    assertThat(build.facts().repairs()).singleElement().asString().contains("HeapTest.java");
  }

  @Test
  void aCopyOfTheSpiIsReplacedByTheRealOne() {
    Build build =
        build(HEAP, new SourceFile("Allocator.java", "package allocgrade.spi;" + SPI_COPY));

    assertGrades(build, "Heap", "Heap.java");
    assertThat(build.classes()).containsOnlyKeys("Heap");
    assertThat(build.facts().repairs()).singleElement().asString().contains("own SPI");
  }

  @ParameterizedTest
  @CsvSource({
    "'',''",
    "package p;,package p;",
    "package p;,import p.*;",
    "package p;,import p.Allocator;"
  })
  void soIsACopyThatWasMovedToAnotherPackage(String copyHeader, String userHeader) {
    Build build =
        build(
            new SourceFile("Allocator.java", copyHeader + SPI_COPY),
            allocator("Heap.java", userHeader + "public class Heap implements Allocator", BUMP));

    assertThat(build.blockers()).isEmpty();
    assertThat(build.facts().compiledPaths()).containsExactly("Heap.java");
  }

  @Test
  void copiesThatDifferOnlyInCommentsAndSpacingCountOnce() {
    SourceFile copy = new SourceFile("old/Heap.java", "// mine\r\n" + HEAP.text());

    assertGrades(build(copy, HEAP), "Heap", "Heap.java");
  }

  @ParameterizedTest
  @ValueSource(strings = {"return NO_MEMORY;", "return -1;", "throw new Error(\"TODO\");"})
  void aStubBesideTheSolutionIsPassedOver(String body) {
    assertGrades(build(named("Starter.java", "Starter", body), HEAP), "Heap", "Heap.java");
  }

  @Test
  void theUnchangedStarterIsPassedOverUnlessItIsAllThereIs() {
    SourceFile starter = named("Starter.java", "Starter", BUMP);
    Plan plan = Sources.plan(17, "", List.of(starter.text().replace("\n", "\r\n")));

    assertGrades(build(plan, starter, HEAP), "Heap", "Heap.java");
    assertGrades(build(plan, starter), "Starter", "Starter.java");
  }

  @Test
  void anAllocatorThatAnotherIsBuiltOnIsAHelper() {
    SourceFile arena = named("Arena.java", "Arena", "size += Heap.class.hashCode();" + BUMP);
    SourceFile factory =
        new SourceFile("Make.java", "class Make { static Object one() { return new Arena(); } }");

    assertGrades(
        build(arena, factory, heap("Make.one();" + BUMP)),
        "Heap",
        "Arena.java",
        "Heap.java",
        "Make.java");
  }

  @Test
  void aMockInTheTestsAndABrokenAttemptArePassedOver() {
    Build build =
        build(
            HEAP,
            named("src/test/java/Mock.java", "Mock", BUMP),
            named("Attempt.java", "Attempt", "int x = \"\";" + BUMP),
            named("Scratch.java", "Scratch", "if ("));

    assertGrades(build, "Heap", "Heap.java");
  }

  @Test
  void aBrokenSolutionIsNotHiddenByTheStubBesideIt() {
    Finding finding = onlyBlocker(heap("if ("), named("Starter.java", "Starter", "return -1;"));

    assertThat(finding.kind()).isEqualTo(FindingKind.COMPILE_ERROR);
    assertThat(finding.location().path()).isEqualTo("Heap.java");
  }

  @Test
  void twoRealAllocatorsNeedTheRubricToNameOne() {
    SourceFile buddy =
        allocator("Buddy.java", "package p; class Buddy implements allocgrade.spi.Allocator", BUMP);

    assertNoAllocator(onlyBlocker(HEAP, buddy), "Buddy in Buddy.java, Heap in Heap.java. Remove");
    for (String name : List.of("Buddy", "p.Buddy")) {
      assertGrades(build(Sources.plan(17, name, List.of()), HEAP, buddy), "p.Buddy", "Buddy.java");
    }
    assertNoAllocator(
        build(Sources.plan(17, "Slab", List.of()), HEAP).blockers().get(0), "named Slab");
  }

  @Test
  void differentVersionsInDifferentFoldersAreNotGuessedBetween() {
    assertNoAllocator(
        onlyBlocker(named("a/Heap.java", "Heap", BUMP), named("b/Heap.java", "Heap", ";" + BUMP)),
        "2 allocators");
  }

  @Test
  void eachWayOfHavingNoAllocatorNamesItsFix() {
    String spi = " implements allocgrade.spi.Allocator";
    SourceFile needsArgument =
        new SourceFile("Heap.java", HEAP.text().replace("int next;", "int next; Heap(int n) {}"));

    assertNoAllocator(onlyBlocker(), "no Java source");
    assertNoAllocator(onlyBlocker(new SourceFile("A.java", "class A {}")), "No class");
    assertNoAllocator(onlyBlocker(allocator("A.java", "class A", BUMP)), "implements Allocator");
    assertNoAllocator(onlyBlocker(allocator("A.java", "abstract class A" + spi, BUMP)), "abstract");
    assertNoAllocator(onlyBlocker(needsArgument), "constructor that takes none");
  }

  @Test
  void nothingOfOneHandInIsVisibleToTheNext() {
    SourceFile user = heap("new Helper();" + BUMP);

    assertThat(build(user, new SourceFile("Helper.java", "class Helper {}")).blockers()).isEmpty();
    assertThat(onlyBlocker(user).message()).contains("Helper is unknown");
  }

  private static void assertGrades(Build build, String allocatorClass, String... paths) {
    assertThat(build.blockers()).isEmpty();
    assertThat(build.facts().allocatorClass()).isEqualTo(allocatorClass);
    assertThat(build.facts().compiledPaths()).containsExactly(paths);
    assertThat(build.classes()).containsKey(allocatorClass);
  }

  private static void assertNoAllocator(Finding finding, String words) {
    assertThat(finding.kind()).isEqualTo(FindingKind.NO_ALLOCATOR);
    assertThat(finding.message()).contains(words);
  }
}
