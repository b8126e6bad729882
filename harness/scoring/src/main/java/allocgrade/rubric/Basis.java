package allocgrade.rubric;

import allocgrade.finding.FindingKind;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;

/** What a criterion is judged on. */
public sealed interface Basis {
  /** Returns the ids of the probes that this criterion itself reads. */
  default List<String> probeIds() {
    return List.of();
  }

  /** The sum of other criteria. */
  record Group(List<Criterion> children) implements Basis {}

  /** A person's mark. */
  record Staff() implements Basis {}

  /** These runs end without a finding. */
  record CleanRuns(List<String> probeIds) implements Basis {}

  /** No run has a finding of these kinds: of the runs named, or of all if none is named. */
  record NoFinding(Set<FindingKind> kinds, List<String> probeIds) implements Basis {}

  /** The hand-in compiles and holds an allocator. */
  record Builds() implements Basis {}

  /** The hand-in is more than the starter. */
  record DiffersFromStarter() implements Basis {}

  /** The hand-in holds these files. */
  record RequiredFiles(List<String> names) implements Basis {}

  /**
   * A number reaches a target.
   *
   * @param probeIds the runs that it is read from; none for a measure of the source code
   */
  record Measured(String measure, List<String> probeIds, Combine combine, Target target)
      implements Basis {}

  /** How the values of several runs become one. */
  enum Combine {
    MEAN,
    WORST
  }

  /**
   * No points at {@code zero} or worse, all at {@code full} or better, and a straight line between.
   * For a threshold the two are equal.
   */
  record Target(BigDecimal zero, BigDecimal full, boolean higherIsBetter) {}
}
