package allocgrade.report.picture;

import allocgrade.finding.ByteRange;
import allocgrade.finding.HeapPicture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Places addresses along a strip so that a few small blocks in a large memory stay readable.
 *
 * <p>The edges of all spans cut the strip into stretches. One that dwarfs the rest is folded to
 * about the width of the longest other; a tiny one is widened until it can be seen. Several
 * pictures share one axis, so that a byte keeps its place from one operation to the next.
 */
public final class AddressAxis {
  private static final int MAX_SPREAD_EDGES = 48;
  private static final int FOLD_OVER_MEDIAN = 12;
  private static final int WIDEST_OVER_NARROWEST = 5;
  private static final int TOTAL_OVER_READABLE = 35;
  private static final int CLOSE_UP_EDGES = 8;

  private final long[] edges;
  private final double[] positions;
  private final long foldOverBytes;

  private AddressAxis(long[] edges) {
    this.edges = edges;
    long[] lengths = new long[edges.length - 1];
    Arrays.setAll(lengths, i -> edges[i + 1] - edges[i]);
    foldOverBytes = foldThreshold(lengths);
    positions = place(lengths);
  }

  /** Returns an axis over the whole memory and any offence outside it. Needs a picture or more. */
  public static AddressAxis of(List<HeapPicture> pictures) {
    long[] all = new long[pictures.stream().mapToInt(p -> p.spans().size() + 4).sum()];
    int count = 0;
    for (HeapPicture picture : pictures) {
      for (HeapPicture.Span span : picture.spans()) {
        all[count++] = span.address();
      }
      all[count++] = picture.memoryBytes();
      ByteRange offence = picture.offence();
      if (offence != null) {
        all[count++] = offence.start();
        all[count++] = Math.max(offence.end(), offence.start() + 1);
      }
    }
    return new AddressAxis(distinct(all));
  }

  /** Returns an axis over the few stretches on either side of an address. */
  public AddressAxis around(long address) {
    int middle = stretchAt(address);
    int from = Math.max(0, middle - CLOSE_UP_EDGES);
    int to = Math.min(edges.length, middle + CLOSE_UP_EDGES + 2);
    return new AddressAxis(Arrays.copyOfRange(edges, from, to));
  }

  /** Returns whether there are too many stretches to give each a visible width. */
  public boolean isCrowded() {
    return edges.length > MAX_SPREAD_EDGES;
  }

  public long start() {
    return edges[0];
  }

  public long end() {
    return edges[edges.length - 1];
  }

  /** Returns where an address lies, from 0 to 1; one beyond the axis lies at its end. */
  public double position(long address) {
    long within = Math.max(start(), Math.min(end(), address));
    int i = stretchAt(within);
    double share = (double) (within - edges[i]) / (edges[i + 1] - edges[i]);
    return positions[i] + share * (positions[i + 1] - positions[i]);
  }

  /** Returns the stretches that are drawn much shorter than they are. */
  public List<ByteRange> folds() {
    List<ByteRange> folds = new ArrayList<>();
    for (int i = 1; i < edges.length; i++) {
      if (edges[i] - edges[i - 1] > foldOverBytes) {
        folds.add(new ByteRange(edges[i - 1], edges[i]));
      }
    }
    return folds;
  }

  long[] edges() {
    return edges.clone();
  }

  private int stretchAt(long address) {
    int found = Arrays.binarySearch(edges, address);
    return Math.max(0, Math.min(edges.length - 2, found >= 0 ? found : -found - 2));
  }

  private long foldThreshold(long[] lengths) {
    long[] sorted = lengths.clone();
    Arrays.sort(sorted);
    long total = end() - start();
    if (isCrowded()) {
      return total / 3;
    }
    return isReadableToScale(lengths) ? total : FOLD_OVER_MEDIAN * sorted[(sorted.length - 1) / 2];
  }

  private boolean isReadableToScale(long[] lengths) {
    return Arrays.stream(lengths).min().orElseThrow() * TOTAL_OVER_READABLE >= end() - start();
  }

  private double[] place(long[] lengths) {
    long widest = 1;
    long unfolded = 0;
    for (long length : lengths) {
      if (length <= foldOverBytes) {
        widest = Math.max(widest, length);
        unfolded += length;
      }
    }
    double foldWidth = isCrowded() ? unfolded / 10.0 : Math.max(1.5 * widest, unfolded / 6.0);
    boolean widens = !isCrowded() && !isReadableToScale(lengths);
    double narrowest = widens ? (double) widest / WIDEST_OVER_NARROWEST : 0;
    double[] placed = new double[edges.length];
    for (int i = 0; i < lengths.length; i++) {
      double width =
          lengths[i] > foldOverBytes ? foldWidth : Math.max(narrowest, (double) lengths[i]);
      placed[i + 1] = placed[i] + width;
    }
    double total = placed[lengths.length];
    Arrays.setAll(placed, i -> placed[i] / total);
    return placed;
  }

  private static long[] distinct(long[] values) {
    Arrays.sort(values);
    int count = 1;
    for (long value : values) {
      if (value != values[count - 1]) {
        values[count++] = value;
      }
    }
    return Arrays.copyOf(values, count);
  }
}
