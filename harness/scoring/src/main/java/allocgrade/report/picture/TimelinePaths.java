package allocgrade.report.picture;

import allocgrade.observe.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;

/** A run's samples as SVG path data in a box of 1000 by 100. Needs two samples or more. */
public record TimelinePaths(List<Sample> samples) {
  private static final int WIDTH = 1000;
  private static final int HEIGHT = 100;

  /** Returns the greatest value of a quantity. */
  public long peak(ToLongFunction<Sample> quantity) {
    long peak = 0;
    for (Sample sample : samples) {
      peak = Math.max(peak, quantity.applyAsLong(sample));
    }
    return peak;
  }

  /** Returns a line on a scale from 0 to {@code top}. Level stretches take one segment. */
  public String line(ToLongFunction<Sample> quantity, long top) {
    int[] heights = new int[samples.size()];
    for (int i = 0; i < heights.length; i++) {
      heights[i] =
          (int) (HEIGHT - HEIGHT * quantity.applyAsLong(samples.get(i)) / Math.max(1, top));
    }
    StringBuilder path = new StringBuilder("M0 ").append(heights[0]);
    for (int i = 1; i < heights.length; i++) {
      boolean level =
          i + 1 < heights.length && heights[i - 1] == heights[i] && heights[i] == heights[i + 1];
      if (!level) {
        path.append(' ').append(x(i)).append(' ').append(heights[i]);
      }
    }
    return path.toString();
  }

  /** Returns whether the machine is anything but one bank that is always on. */
  public boolean hasBanks() {
    return peak(sample -> sample.bankRows() == 1 && sample.activeBanks() == 1 ? 0 : 1) > 0
        && bankRows() > 0;
  }

  /** Returns the number of rows up to the highest that was ever on. */
  public int bankRows() {
    return (int) peak(sample -> Long.SIZE - Long.numberOfLeadingZeros(sample.bankRows()));
  }

  /** Returns a bar for each time that a row was on, in a box one unit high for each row. */
  public String bankBars() {
    StringBuilder path = new StringBuilder();
    int rows = bankRows();
    long[] active = new long[samples.size() + 1];
    Arrays.setAll(active, i -> i < samples.size() ? samples.get(i).bankRows() : 0);
    int count = samples.size();
    for (int row = 0; row < rows; row++) {
      long bit = 1L << row;
      for (int i = 0; i < count; i++) {
        if ((active[i] & bit) != 0) {
          path.append('M').append(i * WIDTH / count).append(' ');
          while ((active[i] & bit) != 0) {
            i++;
          }
          path.append(rows - 1 - row).append(".5H").append(i * WIDTH / count);
        }
      }
    }
    return path.toString();
  }

  private long x(int index) {
    long first = samples.get(0).operation();
    long last = samples.get(samples.size() - 1).operation();
    return WIDTH * (samples.get(index).operation() - first) / Math.max(1, last - first);
  }
}
