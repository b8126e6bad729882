package allocgrade.batch;

import allocgrade.report.ClassEntry;
import allocgrade.report.text.Wording;
import allocgrade.rubric.Criterion;
import allocgrade.rubric.Rubric;
import allocgrade.score.CriterionResult;
import allocgrade.score.Result;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A few words on a score, for a gradebook's column of comments. They name nothing hidden. */
final class ScoreSummary {
  private static final int MAX_LOSSES = 3;

  private ScoreSummary() {}

  private record Loss(Criterion criterion, BigDecimal points) {}

  static String of(ClassEntry entry, Rubric rubric) {
    BigDecimal score = entry.score();
    if (score == null) {
      return "";
    }
    List<Criterion> leaves = rubric.leaves();
    String losses =
        IntStream.range(0, leaves.size())
            .filter(i -> entry.criteria().get(i).verdict() != CriterionResult.Verdict.PENDING)
            .mapToObj(i -> new Loss(leaves.get(i), entry.criteria().get(i).points()))
            .filter(
                loss ->
                    !loss.criterion().hidden()
                        && loss.points().compareTo(loss.criterion().points()) < 0)
            .sorted(Comparator.comparing(loss -> loss.points().subtract(loss.criterion().points())))
            .limit(MAX_LOSSES)
            .map(
                loss ->
                    loss.criterion().title()
                        + " ("
                        + Wording.outOf(loss.points(), loss.criterion().points())
                        + ")")
            .collect(Collectors.joining(", "));
    return Wording.outOf(score, entry.maxScore())
        + "."
        + (entry.status() == Result.Status.NOT_GRADABLE
            ? " The hand-in could not be run."
            : losses.isEmpty() ? "" : " Most points were lost on: " + losses + ".")
        + (entry.student().late() ? " It was late." : "")
        + (entry.awaitsMarks() ? " Staff have yet to mark a part." : "");
  }
}
