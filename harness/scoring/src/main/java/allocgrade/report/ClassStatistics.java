package allocgrade.report;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import allocgrade.finding.FindingKind;
import allocgrade.report.model.ModelFields;
import allocgrade.rubric.Criterion;
import allocgrade.rubric.Rubric;
import allocgrade.score.CriterionResult.Verdict;
import allocgrade.score.Result;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Figures over a class, as template models. Harness errors count in none of them. */
final class ClassStatistics {
  private static final int BINS = 10;

  private final Rubric rubric;
  private final List<ClassEntry> entries;
  private final List<BigDecimal> scores;

  ClassStatistics(Rubric rubric, List<ClassEntry> entries) {
    this.rubric = rubric;
    this.entries = entries;
    scores = entries.stream().map(ClassEntry::score).filter(Objects::nonNull).sorted().toList();
  }

  @Nullable BigDecimal mean() {
    return scores.isEmpty() ? null : mean(scores);
  }

  @Nullable BigDecimal median() {
    int count = scores.size();
    return count == 0 ? null : mean(scores.subList((count - 1) / 2, count / 2 + 1));
  }

  /** Returns ten equal ranges of scores. Each holds its lower end, and the last its upper too. */
  List<Map<String, Object>> distribution() {
    int[] counts = new int[BINS];
    BigDecimal width = rubric.maxScore().divide(BigDecimal.valueOf(BINS), MathContext.DECIMAL64);
    for (BigDecimal score : scores) {
      int bin = width.signum() == 0 ? 0 : score.divideToIntegralValue(width).intValue();
      counts[Math.max(0, Math.min(BINS - 1, bin))]++;
    }
    int most = Arrays.stream(counts).max().orElseThrow();
    return IntStream.range(0, BINS)
        .mapToObj(
            bin ->
                new ModelFields()
                    .put("from", width.multiply(BigDecimal.valueOf(bin)))
                    .put("to", width.multiply(BigDecimal.valueOf(bin + 1L)))
                    .put("count", counts[bin])
                    .put("percent", ModelFields.percent(counts[bin], most))
                    .map())
        .toList();
  }

  /** Returns each criterion's verdicts, among the hand-ins that could be run. */
  List<Map<String, Object>> criteria() {
    Map<String, Map<Verdict, Long>> verdicts =
        entries.stream()
            .filter(entry -> entry.status() == Result.Status.GRADED)
            .flatMap(entry -> entry.criteria().stream())
            .collect(
                groupingBy(ClassEntry.Leaf::id, groupingBy(ClassEntry.Leaf::verdict, counting())));
    return rubric.leaves().stream()
        .map(leaf -> criterion(leaf, verdicts.getOrDefault(leaf.id(), Map.of())))
        .toList();
  }

  /** Returns how many hand-ins have each kind of finding, the commonest first. */
  List<Map<String, Object>> findings() {
    Map<FindingKind, Integer> counts = new EnumMap<>(FindingKind.class);
    entries.forEach(entry -> entry.kinds().forEach(kind -> counts.merge(kind, 1, Integer::sum)));
    return counts.entrySet().stream()
        .sorted(Map.Entry.<FindingKind, Integer>comparingByValue().reversed())
        .map(
            count ->
                new ModelFields()
                    .put("kind", count.getKey().id())
                    .put("title", count.getKey().title())
                    .put("count", count.getValue())
                    .put("percent", ModelFields.percent(count.getValue(), scores.size()))
                    .map())
        .toList();
  }

  private static Map<String, Object> criterion(Criterion criterion, Map<Verdict, Long> counts) {
    ModelFields fields =
        new ModelFields()
            .put("id", criterion.id())
            .put("title", criterion.title())
            .put("maxPoints", criterion.points());
    long judged = 0;
    for (Verdict verdict : Verdict.values()) {
      long count = counts.getOrDefault(verdict, 0L);
      fields.put(verdict.id(), count);
      judged += verdict == Verdict.PENDING ? 0 : count;
    }
    return fields
        .put("judged", judged)
        .put("percent", ModelFields.percent(counts.getOrDefault(Verdict.PASSED, 0L), judged))
        .map();
  }

  private static BigDecimal mean(List<BigDecimal> values) {
    BigDecimal sum = values.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    return sum.divide(BigDecimal.valueOf(values.size()), 2, RoundingMode.HALF_UP);
  }
}
