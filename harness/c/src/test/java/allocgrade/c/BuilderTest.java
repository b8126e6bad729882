package allocgrade.c;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allocgrade.c.compile.Builder;
import allocgrade.c.compile.Course;
import allocgrade.c.compile.Toolchain;
import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.SourceLocation;
import allocgrade.intake.SourceFile;
import allocgrade.io.InputException;
import allocgrade.language.Build;
import allocgrade.observe.BuildFacts;
import allocgrade.plan.MachineSpec;
import allocgrade.run.Block;
import allocgrade.run.Outcome;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BuilderTest {
  private static final Course COURSE = Labs.course("malloc-c32");
  private static final String MODEL = Labs.model("malloc-c32").get(0).text();
  private static final String STARTER = COURSE.starter().get(0).text();

  /** Builds paths and texts, given in turn. */
  private static Build build(String... pathsAndTexts) {
    return Labs.build(
        COURSE,
        IntStream.range(0, pathsAndTexts.length / 2)
            .mapToObj(i -> new SourceFile(pathsAndTexts[2 * i], pathsAndTexts[2 * i + 1]))
            .toList());
  }

  private static void assertWorks(Build build) {
    Outcome outcome =
        Labs.run(Labs.load(build), Labs.withBreak(1 << 16, 8), Labs.scenario("basics"));
    assertThat(Labs.findings(outcome)).isEmpty();
  }

  @Test
  void theCoursesFilesReplaceTheHandInsCopies() {
    Build build =
        build(
            "lab/mm.c", MODEL + "int main(void) { return helper(); }",
            "lab/mm.h", "#error never read",
            "lab/MEMLIB.H", "#error never read",
            "lab/memlib.c", "#error never built\nvoid *mem_sbrk(int n) { return helper(); }",
            "lab/mdriver.c", "#error never built\nint main() { mm_init(); }",
            "lab/mm-naive.c", STARTER + "int naive;");

    assertWorks(build);
    assertThat(build.facts().compiledPaths()).containsExactly("lab/mm.c");
    assertThat(build.facts().repairs())
        .containsExactly("Graded lab/mm.c, and left out lab/mm-naive.c.");
  }

  @Test
  void aHeaderThatTheStudentExtendedServesIfItIsNeeded() {
    Build build =
        build("mm.c", MODEL + "extra_t extra;", "mm.h", "#include <stdio.h>\ntypedef int extra_t;");

    assertWorks(build);
    assertThat(build.facts().repairs()).singleElement().asString().contains("own versions");
  }

  @Test
  void aHeaderThatDeclaresTheStudentsHelperServesToo() {
    Build build =
        build(
            "mm.c", MODEL.replace("    return 0;", "return half(1) == 0.5 ? 0 : -1;"),
            "mm.h", "#include <stdio.h>\ndouble half(double n);",
            "half.c", "double half(double n) { return n / 2; }");

    assertWorks(build);
  }

  @Test
  void aFailedInitIsShownAtItsReturn() {
    CSubject subject = Labs.load(build("mm.c", "int mm_init(void) {\n return -1;\n}"));

    Finding finding =
        Labs.findings(Labs.run(subject, MachineSpec.flat(64, 8), session -> {})).get(0);

    assertThat(finding.message()).isEqualTo("mm_init failed, though the heap had room.");
    assertThat(finding.location()).isEqualTo(new SourceLocation("mm.c", 2));
  }

  @Test
  void aSolutionBesideTheUnchangedStarterIsGraded() {
    assertWorks(
        build(
            "mm.c",
            STARTER.replace("\n", "\r\n"),
            "my \"final\" é/Sol:ution.C",
            MODEL.replace("\n", "\r")));
  }

  @Test
  void twoEquallyLikelyAllocatorsAreNotGuessedAt() {
    assertThat(build("a/mm.c", MODEL, "b/mm.c", STARTER + "int other;").blockers())
        .singleElement()
        .satisfies(finding -> assertThat(finding.message()).contains("a/mm.c, b/mm.c"));
    assertWorks(build("a/mm.c", MODEL, "b/mm.c", MODEL));
  }

  @Test
  void withoutTheFunctionsThereIsNoAllocator() {
    for (Build build :
        List.of(
            build(),
            build("test.c", "int main() {}"),
            build("mm.c", "/* void *mm_malloc() {} */"))) {
      assertThat(build.blockers())
          .extracting(Finding::kind)
          .containsExactly(FindingKind.NO_ALLOCATOR);
    }
  }

  @Test
  void helperFilesAreCompiledIfTheyAreNeeded() {
    Build build =
        build(
            "src/mm.c",
                "#include \"Shared.h\"\n"
                    + MODEL.replace("    return 0;", "return helper() + shared - limit;"),
            "include/shared.h", "int shared; extern int limit; int helper(void);",
            "src/helper.c", "#include \"shared.h\"\nint helper(void) { shared = 7; return 0; }",
            "src/limits.c", "int limit = 7;",
            "src/notes.c", "not C at all");

    assertWorks(build);
    assertThat(build.facts().compiledPaths())
        .containsExactly("src/helper.c", "src/limits.c", "src/mm.c");
  }

  @Test
  void anErrorKeepsClangsWordsApartFromTheResult() {
    Finding error =
        build("mm.c", "#define GET(p) p->x\nint mm_init(void) {\n  return GET(nothing);\n}")
            .blockers()
            .get(0);

    assertThat(error.kind()).isEqualTo(FindingKind.COMPILE_ERROR);
    assertThat(error.message()).isEqualTo("mm.c does not compile.");
    assertThat(error.location()).isEqualTo(new SourceLocation("mm.c", 3));
    assertThat(error.hostDetail())
        .startsWith("mm.c:3: error: use of undeclared identifier 'nothing'");
  }

  @Test
  void anErrorInTheCoursesHeaderIsShownOnTheStudentsLine() {
    Finding error = build("mm.c", "\nvoid mm_init(int n) {}\n#include \"mm.h\"").blockers().get(0);

    assertThat(error.location()).isEqualTo(new SourceLocation("mm.c", 2));
  }

  @Test
  void aFunctionThatNoFileDefinesIsShownAtItsCall() {
    String calling = "int mm_init(void) {\n  return helper();\n}";

    Finding undefined = build("mm.c", calling).blockers().get(0);
    Finding broken =
        build("mm.c", calling, "helper.c", "int helper(void) {\n\n return }").blockers().get(0);
    Finding variable =
        build("mm.c", "extern int lost; int mm_init(void) { return lost; }").blockers().get(0);

    assertThat(undefined.message()).startsWith("helper is used, but is defined neither");
    assertThat(undefined.location()).isEqualTo(new SourceLocation("mm.c", 2));
    assertThat(broken.location()).isEqualTo(new SourceLocation("helper.c", 3));
    assertThat(variable.message()).startsWith("lost is used");
  }

  @Test
  void oldCCompilesWithWarningsInOurWords() {
    Build build = build("mm.c", Labs.resource("designs/next-fit-macros.c"));

    assertWorks(build);
    assertThat(build.facts().warnings())
        .containsExactly(
            new BuildFacts.Warning(new SourceLocation("mm.c", 29), "A declaration has no type."));
    assertThat(build.facts().methods())
        .contains(new BuildFacts.MethodLength(new SourceLocation("mm.c", 59), "mm_free", 2));
  }

  @Test
  void aCallBeforeTheDefinitionGetsItsTypesConverted() {
    SourceFile early =
        Labs.allocating(
            "", "return heap + later(8, 1); }\nint later(long a, double b) { return a * b;");

    Labs.run(
        Labs.load(Labs.build(Labs.PLAIN_64, List.of(early))),
        MachineSpec.flat(64, 8),
        session -> assertThat(session.require(1).address()).isEqualTo(8));
  }

  @Test
  void aFunctionWithOtherIntegerTypesThanTheAssignmentsStillWorks() {
    String text =
        """
        char *region;
        int memory_init(void *start) { region = start; return 1; }
        void *memory_alloc(unsigned long size) { return region + size; }
        void memory_free(void *block) {}
        """;
    Build build = Labs.build(Labs.course("small-heaps-c"), List.of(new SourceFile("z.c", text)));

    Outcome outcome =
        Labs.run(
            Labs.load(build),
            MachineSpec.flat(64, 1),
            session -> {
              Block block = session.require(5);
              assertThat(block.address()).isEqualTo(5);
              session.free(block);
            });

    assertThat(Labs.findings(outcome)).isEmpty();
  }

  @Test
  void aBrokenAdapterIsTheRubricsFault() {
    Toolchain toolchain = Labs.toolchain();
    Course course = new Course(8, List.of(new SourceFile("adapter.c", "\nint x = ;")), List.of());

    assertThatThrownBy(() -> new Builder(toolchain, course))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("c/adapter.c:2: error");
  }
}
