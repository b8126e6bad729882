package allocgrade.report.text;

import allocgrade.score.Result;
import java.math.BigDecimal;
import java.util.Locale;

/** Where a hand-in stands against the pass mark. */
public enum Standing {
  PASSED("Passed"),
  /** Under the pass mark, but what staff have yet to mark could lift it there. */
  UNDECIDED("Depends on staff marks"),
  FAILED("Below the pass mark"),
  NOT_GRADABLE("Not gradable"),
  HARNESS_ERROR("Harness error");

  private final String label;

  Standing(String label) {
    this.label = label;
  }

  public static Standing of(Result result) {
    BigDecimal score = result.score();
    if (score == null) {
      return HARNESS_ERROR;
    }
    if (result.status() == Result.Status.NOT_GRADABLE) {
      return NOT_GRADABLE;
    }
    if (score.compareTo(result.passMark()) >= 0) {
      return PASSED;
    }
    return score.add(Losses.pendingPoints(result)).compareTo(result.passMark()) >= 0
        ? UNDECIDED
        : FAILED;
  }

  public String label() {
    return label;
  }

  /** Returns the name in templates and grades.csv, such as {@code not-gradable}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
