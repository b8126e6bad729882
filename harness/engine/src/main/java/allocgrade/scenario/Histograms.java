package allocgrade.scenario;

import allocgrade.run.Session;
import java.util.Arrays;

/**
 * How a scenario names series so that they are drawn as histograms: {@code CHART/PART}, with the
 * parts of a chart stacked. All of a run's histograms start at 0 and share one width of bin.
 */
public final class Histograms {
  /** The series whose one number is the width of a bin. */
  public static final String BIN_WIDTH = "bin-width";

  public static final String SEPARATOR = "/";

  private Histograms() {}

  public static void record(Session session, String chart, String part, double[] bins) {
    session.record(chart + SEPARATOR + part, Arrays.stream(bins).boxed().toList());
  }
}
