package allocgrade.batch;

import allocgrade.gradebook.ClassGrades;
import allocgrade.gradebook.Grade;
import allocgrade.io.Bundled;
import allocgrade.io.Decimals;
import allocgrade.rubric.Rubric;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What the last run that reached its end left in an output folder.
 *
 * @param rubricSource a built-in rubric's name, or the path of the rubric's file
 * @param grades those of the shard
 */
record FinishedRun(Setup setup, String rubricSource, Shard shard, ClassGrades grades) {

  static String sourceOf(Rubric rubric) {
    return Bundled.with(Rubric.class).holds(rubric.folder())
        ? rubric.folder().getFileName().toString()
        : rubric.file().toAbsolutePath().toString();
  }

  /** Says so if a later run has another rubric. Digests of two builds cannot be compared. */
  Optional<String> rubricChange(Setup later, String laterSource) {
    boolean sameSource = rubricSource.equals(laterSource);
    if (setup.rubric().equals(later.rubric())
        || (sameSource && !setup.build().equals(later.build()))) {
      return Optional.empty();
    }
    return Optional.of(
        sameSource
            ? "The rubric " + laterSource + " has changed since the last run."
            : "The rubric is not that of the last run. Then: "
                + rubricSource
                + ". Now: "
                + laterSource
                + ".");
  }

  /** Returns whose score is not what it was in an earlier run. */
  List<ScoreChange> changesSince(FinishedRun earlier) {
    Map<String, String> before = earlier.scores();
    List<ScoreChange> changes = new ArrayList<>();
    scores()
        .forEach(
            (id, score) -> {
              if (!score.equals(before.get(id))) {
                changes.add(new ScoreChange(id, before.getOrDefault(id, "no hand-in"), score));
              }
            });
    return changes;
  }

  private Map<String, String> scores() {
    Map<String, String> scores = new TreeMap<>();
    for (Grade grade : grades.grades()) {
      BigDecimal score = grade.score();
      scores.put(grade.student().id(), score == null ? "no score" : Decimals.plain(score));
    }
    return scores;
  }
}
