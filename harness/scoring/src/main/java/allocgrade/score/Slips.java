package allocgrade.score;

import allocgrade.finding.Edge;
import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.observe.Observations;
import allocgrade.observe.RunRecord;
import allocgrade.rubric.Basis;
import allocgrade.rubric.Criterion;
import allocgrade.rubric.Rubric;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides where each slip costs points. A slip is a finding that its run survived: a wrong answer
 * at an edge, or a harmless read of undefined bytes. However many runs show it, it costs once.
 */
final class Slips {
  private static final Set<String> EDGE_SCENARIOS = Set.of("edge-sizes", "exhaustion");

  /**
   * A slip, with the run that showed it.
   *
   * @param maxCost the most that it costs; null for all that its criterion is worth
   */
  record Charge(String probeId, Finding finding, @Nullable BigDecimal maxCost) {}

  private final Rubric rubric;
  private final Observations observations;
  private final Map<String, List<Charge>> byCriterion = new HashMap<>();

  Slips(Rubric rubric, Observations observations) {
    this.rubric = rubric;
    this.observations = observations;
    observations.runs().stream()
        .flatMap(run -> Stream.ofNullable(run.warning()))
        .collect(Collectors.toMap(Slips::keyOf, Edge::of, (a, b) -> a, LinkedHashMap::new))
        .forEach((key, edge) -> charge(key, edge.isPresent()));
  }

  /** One missing test of the size lets through both those too small and those too large. */
  private static String keyOf(Finding slip) {
    return Edge.of(slip).filter(Edge.HUGE_SIZE::equals).isPresent()
        ? Edge.ZERO_SIZE.name()
        : slip.bugKey();
  }

  private void charge(String key, boolean atEdge) {
    Predicate<Criterion> isItsSubject =
        c -> c.basis() instanceof Basis.NoFinding || (atEdge && isAboutEdges(c));
    // Public criteria come first, so that leaving out the hidden ones changes no public score.
    Comparator<Criterion> preference =
        Comparator.comparing(Criterion::hidden)
            .thenComparing(c -> !isItsSubject.test(c))
            .thenComparing(c -> !(c.basis() instanceof Basis.NoFinding))
            .thenComparing(c -> c.points().add(c.penalty()).signum() == 0)
            .thenComparing(c -> c.basis() instanceof Basis.Measured);
    for (Criterion criterion : rubric.leaves().stream().sorted(preference).toList()) {
      for (RunRecord run : runsOf(criterion)) {
        Finding slip = run.warning();
        if (slip != null && keyOf(slip).equals(key) && counts(slip, run, criterion)) {
          BigDecimal maxCost = isItsSubject.test(criterion) ? null : aTenth(criterion);
          byCriterion
              .computeIfAbsent(criterion.id(), id -> new ArrayList<>())
              .add(new Charge(run.probeId(), slip, maxCost));
          return;
        }
      }
    }
  }

  List<Charge> chargedTo(Criterion criterion) {
    return byCriterion.getOrDefault(criterion.id(), List.of());
  }

  /** Returns the runs that a criterion reads. For no-finding, naming none means all it may see. */
  List<RunRecord> runsOf(Criterion criterion) {
    List<String> named = criterion.basis().probeIds();
    boolean all = named.isEmpty() && criterion.basis() instanceof Basis.NoFinding;
    List<RunRecord> runs = new ArrayList<>();
    for (String id : all ? probesVisibleTo(criterion) : named) {
      observations.run(id).ifPresent(runs::add);
    }
    return runs;
  }

  List<String> probesVisibleTo(Criterion criterion) {
    Set<String> ids = new LinkedHashSet<>();
    visibleTo(criterion).forEach(other -> ids.addAll(other.basis().probeIds()));
    return List.copyOf(ids);
  }

  private boolean counts(Finding slip, RunRecord run, Criterion criterion) {
    if (criterion.basis() instanceof Basis.NoFinding none) {
      // Returning 0 for "full" looks like an overlap, but is not what a rule on overlaps means.
      boolean symptom = Edge.of(slip).isPresent() && slip.kind() != FindingKind.BAD_SIZE_ACCEPTED;
      return none.kinds().contains(slip.kind()) && (!symptom || isAboutEdges(criterion));
    }
    return run.failure() == null
        && (Edge.of(slip).isPresent() || !rubric.tolerated().contains(slip.kind()));
  }

  private boolean isAboutEdges(Criterion criterion) {
    List<String> ids = criterion.basis().probeIds();
    return !ids.isEmpty()
        && rubric.plan().probes().stream()
            .filter(probe -> ids.contains(probe.id()))
            .allMatch(probe -> EDGE_SCENARIOS.contains(probe.scenario()));
  }

  private BigDecimal aTenth(Criterion criterion) {
    return visibleTo(criterion)
        .filter(other -> !other.isLeftToStaff())
        .map(Criterion::points)
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .min(rubric.maxScore())
        .divide(BigDecimal.TEN, 2, RoundingMode.CEILING);
  }

  private Stream<Criterion> visibleTo(Criterion criterion) {
    return rubric.leaves().stream().filter(other -> criterion.hidden() || !other.hidden());
  }
}
