package allocgrade.feedback;

import allocgrade.batch.ClassState.ReportState;
import allocgrade.intake.identity.Attempt;
import java.util.List;
import java.util.function.Predicate;

/** How one LMS takes feedback back in a zip. */
interface Importer {
  /**
   * Returns where a report goes; nowhere if the LMS cannot be relied on to bring it to its owner.
   */
  List<Address> addresses(ReportState report);

  /** Tells whether a report that has addresses is sure to reach each of its owners through them. */
  default boolean reachesAll(ReportState report) {
    return true;
  }

  /** Says what to do with the zip. */
  List<String> advice();

  /** Returns the files and folders that the LMS named, of the last attempt that has any. */
  static List<Attempt.Input> lastInputs(ReportState report, Predicate<Attempt.Input> namedByLms) {
    return report.handIn().attempts().stream()
        .map(attempt -> attempt.inputs().stream().filter(namedByLms).toList())
        .reduce(List.of(), (older, newer) -> newer.isEmpty() ? older : newer);
  }
}
