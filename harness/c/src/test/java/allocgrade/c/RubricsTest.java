package allocgrade.c;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.c.compile.Course;
import allocgrade.finding.Finding;
import allocgrade.intake.SourceFile;
import allocgrade.language.Build;
import allocgrade.meter.Subject;
import allocgrade.plan.MachineSpec;
import allocgrade.run.Outcome;
import allocgrade.trace.Op;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The adapters, starters and model solutions of the built-in C rubrics. */
class RubricsTest {
  private static final MachineSpec ARENA = MachineSpec.flat(8192, 4);

  @ParameterizedTest
  @ValueSource(strings = {"malloc-c32", "malloc-c64", "small-heaps-c", "fragments-c"})
  void theStarterBuildsWithoutWarningsAndRefuses(String rubric) {
    Course course = Labs.course(rubric);
    Build build = Labs.build(course, course.starter());

    Outcome outcome =
        Labs.run(Labs.load(build), ARENA, session -> assertThat(session.allocate(8)).isNull());

    assertThat(build.facts().warnings()).isEmpty();
    assertThat(Labs.findings(outcome)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "malloc-c32, 8, reallocate",
    "malloc-c64, 16, reallocate",
    "small-heaps-c, 1, is-allocated",
    "fragments-c, 4, basics"
  })
  void theModelPassesOnMemoriesOfAnySize(String rubric, int alignment, String ownCheck) {
    Build build = Labs.build(Labs.course(rubric), Labs.model(rubric));
    Subject subject = Labs.load(build);
    boolean grows = rubric.startsWith("malloc");

    assertThat(build.facts().warnings()).isEmpty();
    for (int bytes : List.of(20_000, 70_001)) {
      for (String check :
          List.of("random", "edge-sizes", "exhaustion", "recovery", "side-state", ownCheck)) {
        assertThat(
                Labs.findings(
                    Labs.run(
                        subject,
                        MachineSpec.flat(bytes, alignment).withFeatures(grows, /* zeroed= */ false),
                        Labs.scenario(check))))
            .as(check + " on " + bytes)
            .isEmpty();
      }
    }
    for (int bytes = 1; bytes < 140; bytes++) {
      assertThat(
              Labs.findings(
                  Labs.run(
                      subject,
                      MachineSpec.flat(bytes, alignment).withFeatures(grows, /* zeroed= */ false),
                      Labs.scenario("random", "sizes=1-24", "operations=60"))))
          .as("on " + bytes)
          .isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"best-fit", "worst-fit"})
  void fragmentsHasFunctionsForEachPolicy(String policy) {
    CSubject subject = Labs.load(Labs.build(Labs.course("fragments-c"), Labs.model("fragments-c")));

    assertThat(
            Labs.findings(Labs.run(subject, ARENA, Labs.scenario("policy", "policies=" + policy))))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          size_of(b) < size;                 | size_of(b) < size;                 | true
          size_of(b) < size;                 | size_of(b) + sizeof(block) < size; | true
          is_free(b) && size_of(b) < size;   | size_of(b) < size;                 | false
          size_of(b) < size;                 | size_of(b) > size;                 | false
          size_of(b) < size;                 | size > 0;                          | false
          return count;                      | return 0;                          | false
          b != a->first && is_free(before(b)) | false                             | false
          after(b) != a->end && is_free(after(b)) | false                         | false
          """)
  void countsAreJudgedWithoutAHoleMap(String original, String edited, boolean isSound) {
    String model = Labs.model("fragments-c").get(0).text();
    assertThat(model).containsOnlyOnce(original);
    List<SourceFile> files = List.of(new SourceFile("mem.c", model.replace(original, edited)));
    CSubject subject = Labs.load(Labs.build(Labs.course("fragments-c"), files));

    assertThat(Labs.findings(Labs.run(subject, ARENA, Labs.scenario("gap-count"))))
        .extracting(finding -> finding.kind().id())
        .isEqualTo(isSound ? List.of() : List.of("wrong-fragment-count"));
  }

  @Test
  void fragmentsAllowsOnlyOneCallOfMalloc() {
    String text =
        Labs.model("fragments-c")
            .get(0)
            .text()
            .replace("if (a->first == NULL)", "if (malloc(8) == NULL)");
    CSubject subject =
        Labs.load(Labs.build(Labs.course("fragments-c"), List.of(new SourceFile("mem.c", text))));

    Finding finding =
        Labs.findings(Labs.run(subject, ARENA, session -> session.allocate(8))).get(0);

    assertThat(finding.message()).isEqualTo("Your code calls the C library's malloc.");
    assertThat(text.lines().toList().get(finding.location().line() - 1)).contains("malloc(8)");
  }

  @Test
  void theDocsJoinStanfordsInterface() throws IOException {
    List<SourceFile> files =
        Pattern.compile("(?s)```c\n(/\\* c/(\\S+) \\*/.*?)```")
            .matcher(Files.readString(Labs.ROOT.resolve("docs/c.md")))
            .results()
            .map(block -> new SourceFile(block.group(2), block.group(1)))
            .toList();
    String bump =
        """
        #include "./allocator.h"
        #include "./debug_break.h"
        static char *next, *end;
        bool myinit(void *start, size_t size) { next = start; end = next + size; return true; }
        void *mymalloc(size_t size) {
          if (size > end - next) { breakpoint(); return NULL; }
          return (next += (size + 7) / ALIGNMENT * ALIGNMENT) - (size + 7) / ALIGNMENT * ALIGNMENT;
        }
        void myfree(void *block) {}
        """;
    CSubject subject =
        Labs.load(
            Labs.build(
                new Course(8, files, List.of()), List.of(new SourceFile("implicit.c", bump))));

    Outcome outcome =
        Labs.run(
            subject,
            MachineSpec.flat(64, 8),
            session -> session.reallocate(Op.REALLOCATE, session.require(20), 30));

    assertThat(Labs.findings(outcome))
        .extracting(Finding::message)
        .containsExactly("myrealloc is not implemented.");
  }
}
