package allocgrade.compare;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The mean of some runs.
 *
 * @param deviation the sample standard deviation; 0 for a single run
 */
public record Estimate(int runs, double mean, double deviation) {
  /** The 97.5% points of Student's t, from 1 degree of freedom up. */
  private static final List<Double> T_POINTS =
      List.of(12.7062, 4.3027, 3.1824, 2.7764, 2.5706, 2.4469, 2.3646, 2.3060, 2.2622, 2.2281);

  static Estimate of(double... values) {
    // Summing offsets from the first value keeps the deviation of equal values at exactly 0.
    double mean = values[0] + Arrays.stream(values).map(v -> v - values[0]).sum() / values.length;
    double squares = Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum();
    return new Estimate(values.length, mean, Math.sqrt(squares / Math.max(1, values.length - 1)));
  }

  /** Estimates the difference seed by seed, which cancels the luck that both sides share. */
  static Estimate ofDifference(double[] values, double[] baseline) {
    return of(
        IntStream.range(0, values.length).mapToDouble(i -> values[i] - baseline[i]).toArray());
  }

  /** Returns half the width of the 95% confidence interval of the mean; 0 for a single run. */
  public double margin() {
    return runs == 1 ? 0 : tPoint(runs - 1) * deviation / Math.sqrt(runs);
  }

  /** Tells whether there is an interval, and 0 lies outside it. */
  boolean excludesZero() {
    return runs > 1 && Math.abs(mean) > margin();
  }

  /** Past the table, the Cornish-Fisher expansion is right to three decimals. */
  private static double tPoint(int freedom) {
    if (freedom <= T_POINTS.size()) {
      return T_POINTS.get(freedom - 1);
    }
    double x = 1.0 / freedom;
    return 1.959964 + x * (2.372272 + x * (2.822499 + x * 2.555850));
  }
}
