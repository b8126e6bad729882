package allocgrade.score;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.SourceLocation;
import allocgrade.observe.Observations;
import allocgrade.observe.RunRecord;
import allocgrade.plan.Plan;
import allocgrade.plan.Probe;
import allocgrade.run.HoleAudit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Picks the one finding that stands for all with the same likely cause. */
final class RootCauses {
  /** These tell memory that is lost from neighbours that stay apart. Other runs see a refusal. */
  private static final Set<String> MEMORY_CHECKS = Set.of("reuse", "coalescing", "recovery");

  /**
   * Both show when space in use is taken to be free. Only suspects can tell two such bugs apart.
   */
  private static final Set<FindingKind> SHARED_SPACE =
      Set.of(FindingKind.OVERLAP, FindingKind.PAYLOAD_OVERWRITTEN);

  /** Damage and lost memory show in other ways too. A wrong policy, say, causes nothing else. */
  private static final int MAX_RANK_OF_A_CAUSE = 1;

  /** For each bug its first finding, which is the one that was shrunk. */
  private final Map<String, Finding> firstByBug = new HashMap<>();

  /** What ended runs, the deepest first. */
  private final List<Finding> failures;

  private final Optional<Finding> memoryFailure;

  RootCauses(Plan plan, Observations observations) {
    List<RunRecord> runs = observations.runs();
    runs.forEach(run -> run.findings().forEach(f -> firstByBug.putIfAbsent(f.bugKey(), f)));
    failures =
        failuresOf(runs.stream())
            .sorted(Comparator.comparingInt(found -> Scorer.rank(found.kind())))
            .toList();
    memoryFailure =
        failures.stream().anyMatch(RootCauses::isAboutMemory)
            ? firstAboutMemory(plan, runs)
            : Optional.empty();
  }

  private Optional<Finding> firstAboutMemory(Plan plan, List<RunRecord> runs) {
    Set<String> checks =
        plan.probes().stream()
            .filter(probe -> MEMORY_CHECKS.contains(probe.scenario()))
            .map(Probe::id)
            .collect(Collectors.toSet());
    return failuresOf(
            Stream.concat(
                runs.stream().filter(run -> checks.contains(run.probeId())), runs.stream()))
        .filter(RootCauses::isAboutMemory)
        .findFirst();
  }

  Finding of(Finding finding) {
    Finding first = firstOfItsBug(finding);
    boolean lacksSpace = isAboutMemory(first) || first.rule().equals(HoleAudit.MATCH_FREE_SPACE);
    Finding own = lacksSpace && failures.contains(first) ? memoryFailure.orElse(first) : first;
    return failures.stream()
        .filter(
            other -> Scorer.rank(other.kind()) <= MAX_RANK_OF_A_CAUSE && haveOneCause(own, other))
        .map(other -> isAboutMemory(other) ? memoryFailure.orElse(other) : other)
        .findFirst()
        .orElse(own);
  }

  private boolean haveOneCause(Finding one, Finding other) {
    if (one.suspects().isEmpty() || other.suspects().isEmpty()) {
      return failures.contains(one) && SHARED_SPACE.containsAll(List.of(one.kind(), other.kind()));
    }
    return namesFirstSuspect(one, other) || namesFirstSuspect(other, one);
  }

  private static boolean namesFirstSuspect(Finding one, Finding other) {
    SourceLocation first = other.suspects().get(0).location();
    return one.suspects().stream().anyMatch(suspect -> suspect.location().equals(first));
  }

  private Stream<Finding> failuresOf(Stream<RunRecord> runs) {
    return runs.flatMap(run -> Stream.ofNullable(run.failure())).map(this::firstOfItsBug);
  }

  private Finding firstOfItsBug(Finding finding) {
    return firstByBug.getOrDefault(finding.bugKey(), finding);
  }

  private static boolean isAboutMemory(Finding finding) {
    return finding.kind() == FindingKind.LOST_MEMORY || finding.kind() == FindingKind.NO_COALESCING;
  }
}
