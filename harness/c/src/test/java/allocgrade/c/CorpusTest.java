package allocgrade.c;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.c.compile.Builder;
import allocgrade.c.compile.Course;
import allocgrade.c.compile.Toolchain;
import allocgrade.finding.Finding;
import allocgrade.intake.SourceFile;
import allocgrade.language.Build;
import allocgrade.meter.Subject;
import allocgrade.plan.MachineSpec;
import allocgrade.run.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

class CorpusTest {
  private static final String SOUND = Labs.corpus("list.c");
  private static final MachineSpec MACHINE = MachineSpec.flat(32 << 10, 16);

  @SuppressWarnings("unchecked")
  static Stream<Arguments> bugs() {
    Object yaml = new Yaml().load(Labs.corpus("bugs.yaml"));
    return ((Map<String, List<Map<String, Object>>>) yaml)
        .get("bugs").stream()
            .map(
                bug ->
                    Arguments.of(
                        bug.get("name"),
                        bug.get("kind"),
                        edited((Map<String, String>) bug.get("edits"))));
  }

  private static List<SourceFile> edited(Map<String, String> edits) {
    String text = SOUND;
    for (Map.Entry<String, String> edit : edits.entrySet()) {
      assertThat(text).containsOnlyOnce(edit.getKey());
      text = text.replace(edit.getKey(), edit.getValue());
    }
    return List.of(new SourceFile("list.c", text));
  }

  /** Runs every kind of check, with a break where that makes sense, up to the first that fails. */
  static List<Outcome> examine(Subject subject) {
    List<Outcome> outcomes = new ArrayList<>();
    for (String check :
        List.of(
            "recovery",
            "side-state",
            "holes",
            "fragment-count",
            "is-allocated",
            "policy",
            "random",
            "reallocate",
            "exhaustion",
            "edge-sizes")) {
      boolean grows = List.of("random", "exhaustion").contains(check);
      String[] settings =
          check.equals("random") ? new String[] {"reallocations=30%"} : new String[0];
      outcomes.add(
          Labs.run(
              subject,
              MACHINE.withFeatures(grows, /* zeroed= */ false),
              Labs.scenario(check, settings)));
      if (!Labs.findings(outcomes.get(outcomes.size() - 1)).isEmpty()) {
        break;
      }
    }
    return outcomes;
  }

  private static List<Finding> findings(Course course, List<SourceFile> files) {
    return examine(Labs.load(Labs.build(course, files))).stream()
        .flatMap(outcome -> Labs.findings(outcome).stream())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 8})
  void theSoundAllocatorPassesEveryCheck(int pointerBytes) {
    assertThat(findings(new Course(pointerBytes, List.of(), List.of()), edited(Map.of())))
        .isEmpty();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("bugs")
  void catchesTheBugWithItsKind(String name, String kind, List<SourceFile> files) {
    List<Finding> findings = findings(Labs.PLAIN_64, files);

    assertThat(findings).as(name).isNotEmpty();
    assertThat(findings.get(0).kind().id())
        .as(name + ": " + findings.get(0).message())
        .isEqualTo(kind);
    assertThat(findings.get(0).location()).as(name).isNotNull();
  }

  /** It needs two versions of clang, so it runs only where a second one is installed. */
  @Test
  void everyClangGivesTheSameFactsFindingsAndSteps() {
    Set<Toolchain> others = Labs.otherToolchains();
    List<Arguments> all =
        Stream.concat(Stream.of(Arguments.of("sound", "", edited(Map.of()))), bugs()).toList();
    int stride = Boolean.getBoolean("c.everyBug") ? 1 : 5;
    for (Course course : List.of(Labs.PLAIN_32, Labs.PLAIN_64)) {
      for (int i = 0; i < all.size(); i += stride) {
        @SuppressWarnings("unchecked")
        List<SourceFile> files = (List<SourceFile>) all.get(i).get()[2];
        List<Object> expected = observed(Labs.build(course, files));
        for (Toolchain other : others) {
          assertThat(observed(new Builder(other, course).build(files)))
              .as(all.get(i).get()[0] + " with " + other.clang())
              .isEqualTo(expected);
        }
      }
    }
  }

  private static List<Object> observed(Build build) {
    return List.of(
        build.facts(),
        examine(Labs.load(build)).stream().map(outcome -> outcome.toRecord("")).toList());
  }
}
