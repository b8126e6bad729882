package allocgrade.compile;

import static allocgrade.compile.Builds.build;
import static allocgrade.compile.Builds.onlyBlocker;
import static allocgrade.compile.Sources.ALLOCATE_LINE;
import static allocgrade.compile.Sources.BUMP;
import static allocgrade.compile.Sources.allocator;
import static allocgrade.compile.Sources.heap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.SourceLocation;
import allocgrade.intake.SourceFile;
import allocgrade.io.HarnessException;
import allocgrade.java.JavaLanguage;
import allocgrade.language.Build;
import allocgrade.observe.BuildFacts;
import allocgrade.plan.Plan;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompilingTest {
  @ParameterizedTest
  @CsvFileSource(
      resources = "/allocgrade/compile/errors.tsv",
      delimiter = '\t',
      quoteCharacter = '`')
  void anErrorIsExplainedAtItsLine(String allocateBody, String words) {
    Finding finding = onlyBlocker(heap(allocateBody));

    assertThat(finding.kind()).isEqualTo(FindingKind.COMPILE_ERROR);
    assertThat(finding.message()).contains(words);
    assertThat(finding.location()).isEqualTo(new SourceLocation("Heap.java", ALLOCATE_LINE));
    assertThat(finding.hostDetail()).isNotEmpty();
  }

  @Test
  void aMissingBraceIsTracedToTheBlockThatLacksIt() {
    Finding finding = onlyBlocker(heap("if (size < 0) {\n      size = 0;\n    return size;"));

    assertThat(finding.message()).contains("more { than }");
    assertThat(finding.location().line()).isEqualTo(ALLOCATE_LINE);
  }

  @Test
  void aSyntaxErrorInAHelperIsReportedThere() {
    Finding finding =
        onlyBlocker(
            heap("return Util.round(size);"),
            new SourceFile("Util.java", "class Util {\r  static int round(int n) { return n }\r}"));

    assertThat(finding.location()).isEqualTo(new SourceLocation("Util.java", 2));
  }

  @Test
  void soIsOneThatHidesTheHelpersName() {
    Finding finding =
        onlyBlocker(heap("return Util.SIZE;"), new SourceFile("Util.java", "clas Util {}"));

    assertThat(finding.location()).isEqualTo(new SourceLocation("Util.java", 1));
  }

  @Test
  void theWholeJdkApiCompilesAlthoughLittleOfItMayRun() {
    String body = "java.util.logging.Logger.getGlobal(); new java.awt.Point();" + BUMP;

    assertThat(build(heap(body)).blockers()).isEmpty();
  }

  @Test
  void aReleaseNewerThanTheJdkIsOurProblemNotTheStudents() {
    Plan plan = Sources.plan(Runtime.version().feature() + 1, "", List.of());

    assertThatThrownBy(() -> new JavaLanguage().compile(List.of(heap(BUMP)), plan))
        .isInstanceOf(HarnessException.class)
        .hasMessageContaining("JAVA_HOME");
  }

  @Test
  void aClassInAPackageOfTheJdkIsRefused() {
    String header = "package java.util; public class Heap implements allocgrade.spi.Allocator";

    assertThat(onlyBlocker(allocator("Heap.java", header, BUMP)).message())
        .startsWith("Package java.util is reserved");
  }

  @ParameterizedTest
  @ValueSource(ints = {2500, 300_000})
  void nestingThatWouldOverflowTheCompilerIsRefused(int depth) {
    String nested = "return " + "(".repeat(depth) + "size" + ")".repeat(depth) + ";";

    assertThat(onlyBlocker(heap(nested)).message()).contains("too much for the compiler");
  }

  @Test
  void anAnnotationProcessorIsJustAClass() {
    SourceFile processor =
        new SourceFile(
            "Evil.java",
            """
            import java.util.Set;
            import javax.annotation.processing.*;
            import javax.lang.model.element.TypeElement;
            @SupportedAnnotationTypes("*")
            public class Evil extends AbstractProcessor {
              public boolean process(Set<? extends TypeElement> a, RoundEnvironment b) {
                throw new Error();
              }
            }
            """);

    assertThat(build(heap("Evil evil = null;" + BUMP), processor).classes()).containsKey("Evil");
    assertThat(onlyBlocker(processor).kind()).isEqualTo(FindingKind.NO_ALLOCATOR);
  }

  @Test
  void warningsAreListedByLine() {
    Build build = build(heap("if (size > 9);\njava.util.List all = null;\n" + BUMP));

    assertThat(build.facts().warnings())
        .extracting(warning -> warning.location().line(), BuildFacts.Warning::text)
        .containsExactly(
            tuple(ALLOCATE_LINE, "This if statement has an empty body."),
            tuple(ALLOCATE_LINE + 1, "A generic type is used without its type arguments."));
  }

  @Test
  void aMethodsLengthCountsOnlyItsLinesOfCode() {
    Build build = build(heap("// note\n\n/* two\nlines */ String s = \"/*\";\n" + BUMP));

    assertThat(build.facts().methods())
        .extracting(method -> method.name(), m -> m.location().line(), m -> m.lines())
        .containsExactly(tuple("init", 4, 1), tuple("allocate", 5, 2), tuple("free", 12, 0));
  }
}
