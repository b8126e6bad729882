package allocgrade.pool;

import static allocgrade.compile.Sources.BUMP;
import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.compile.Sources;
import allocgrade.intake.SourceFile;
import allocgrade.observe.Observations;
import allocgrade.plan.Plan;
import allocgrade.worker.WarmUpSample;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the same hand-ins on this JDK and on the one whose home the variable names. */
@EnabledIfEnvironmentVariable(named = "ALLOCGRADE_OTHER_JDK", matches = ".+")
class TwoJdksTest {
  private static WorkerPool other;

  @BeforeAll
  static void openOtherPool() throws IOException {
    JavaCommand here = Pools.JAVA;
    Path home = Path.of(System.getenv("ALLOCGRADE_OTHER_JDK")).toRealPath();
    other =
        Pools.pool(
            new JavaCommand(
                home, here.classPath(), List.of(), here.mainClass(), here.maxSilentSeconds()),
            1);
  }

  @AfterAll
  static void closeOtherPool() {
    other.close();
  }

  @ParameterizedTest
  @CsvFileSource(
      resources = "/allocgrade/compile/errors.tsv",
      delimiter = '\t',
      quoteCharacter = '`')
  void compileErrorsAreTheSame(String allocateBody, String words) {
    Observations seen = assertSameOnBoth(Sources.heap(allocateBody), Pools.plan());

    assertThat(seen.blockers().get(0).message()).contains(words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "int[] none = null; size += none[0];",
        "int[] two = new int[2]; two[size + 2]++;",
        "new java.util.ArrayList<Integer>().get(size);",
        "size += \"abc\".substring(size + 4).length();",
        "size /= next;",
        "allocate(size);",
        "java.util.List raw = new java.util.ArrayList(); raw.add(new Integer(size)); if (size > 9);"
      })
  void runsAreTheSame(String firstStatements) {
    Plan plan = Pools.plan(Pools.probe("a", 65536));

    assertThat(assertSameOnBoth(Sources.heap(firstStatements + BUMP), plan).runs()).hasSize(1);
  }

  @Test
  void everyScenarioIsTheSame() {
    assertThat(assertSameOnBoth(WarmUpSample.sources().get(0), WarmUpSample.plan()).runs())
        .hasSameSizeAs(WarmUpSample.plan().probes());
  }

  @Test
  void suspectsAreTheSame() {
    String size = "size = java.util.stream.IntStream.of(size).map(n -> n > 9 ? n - 9 : n).sum();";
    Observations seen =
        assertSameOnBoth(
            Sources.heap(size + BUMP), Pools.plan(Pools.probe("a", 65536)).withNearMisses());
    assertThat(seen.runs().get(0).failure().suspects()).isNotEmpty();
  }

  @Test
  void sideStateIsTheSame() {
    SourceFile source = Sources.heap(Pools.KEEP_IN_JDK + BUMP, "Object kept;");

    assertThat(
            assertSameOnBoth(source, Pools.plan(Pools.sideStateProbe()))
                .runs()
                .get(0)
                .failure()
                .kind()
                .id())
        .isEqualTo("side-state");
  }

  private static Observations assertSameOnBoth(SourceFile source, Plan plan) {
    Observations here = Pools.SHARED.examine(List.of(source), plan);

    assertThat(other.examine(List.of(source), plan))
        .usingRecursiveComparison()
        .ignoringFieldsMatchingRegexes(".*hostDetail")
        .isEqualTo(here);
    return here;
  }
}
