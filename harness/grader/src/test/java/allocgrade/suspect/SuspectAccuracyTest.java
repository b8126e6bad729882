package allocgrade.suspect;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.finding.Finding;
import allocgrade.finding.Suspect;
import allocgrade.score.Result;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Measures how often the faulty line is named. docs/suspects.md has the command and the figures.
 */
class SuspectAccuracyTest {
  private record Trial(SampleBug bug, List<Suspect> suspects, boolean ownLineIsFaulty) {
    boolean isWithin(int places) {
      return suspects.stream().limit(places).anyMatch(bug::isNamedBy);
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "suspects", matches = ".+")
  void theFaultyLineIsAmongTheThree() throws IOException {
    List<SampleBug> bugs = SampleBug.read(System.getProperty("suspects"));
    List<Trial> trials = bugs.stream().flatMap(bug -> trial(bug).stream()).toList();
    trials.stream()
        .filter(trial -> !trial.isWithin(3))
        .forEach(trial -> System.out.println("Missed " + trial.bug().name()));
    trials.stream()
        .collect(
            Collectors.groupingBy(
                trial -> trial.bug().mistake(), TreeMap::new, Collectors.toList()))
        .forEach(SuspectAccuracyTest::print);
    print("all that the checks catch, of " + bugs.size(), trials);
    assertThat(100 * count(trials, trial -> trial.isWithin(3)) / trials.size())
        .isGreaterThanOrEqualTo(60);
  }

  @Test
  void everySampleBugFitsItsDesign() throws IOException {
    for (String file : List.of("tuning.txt", "held-out.txt")) {
      assertThat(SampleBug.read(file)).isNotEmpty().allMatch(bug -> !bug.faultyLines().isEmpty());
    }
  }

  /** Looks at the finding that the student is told to fix first, if a trace shows it. */
  private static Optional<Trial> trial(SampleBug bug) {
    Result result = SampleBug.grade(bug.source(), SampleBug.RUBRIC);
    assertThat(result.status()).as(bug.name()).isEqualTo(Result.Status.GRADED);
    return result.findings().stream()
        .filter(Finding::canHaveSuspects)
        .findFirst()
        .map(
            found ->
                new Trial(
                    bug,
                    found.suspects(),
                    found.location() != null
                        && bug.faultyLines().contains(found.location().line())));
  }

  private static void print(String label, List<Trial> trials) {
    System.out.printf(
        "%s: %d bugs; first %d; among the three %d; no suspect %d; the finding's own line %d%n",
        label,
        trials.size(),
        count(trials, trial -> trial.isWithin(1)),
        count(trials, trial -> trial.isWithin(3)),
        count(trials, trial -> trial.suspects().isEmpty()),
        count(trials, Trial::ownLineIsFaulty));
  }

  private static long count(List<Trial> trials, Predicate<Trial> wanted) {
    return trials.stream().filter(wanted).count();
  }
}
