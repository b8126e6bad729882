package allocgrade.run;

import java.util.Arrays;

/**
 * A sorted set of {@linkplain Gaps#span spans}. It is kept in short rows, so a change moves only a
 * few numbers, however many there are.
 */
final class Spans {
  /** What a search finds when there is no such span. */
  static final long NONE = -1;

  private static final int ROW_LENGTH = 256;

  /** Some spans in order. Only the sole row of a set may be empty. */
  static final class Row {
    long[] spans;
    int size;

    /** A figure about the spans that the set's owner may keep here. A change makes it -1. */
    int summary = -1;

    Row(long[] spans) {
      this.spans = spans;
      size = spans.length;
    }

    /** Returns how many of the spans are less than this one. */
    int countBelow(long span) {
      int low = 0;
      for (int high = size; low < high; ) {
        int middle = (low + high) >>> 1;
        if (spans[middle] < span) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low;
    }
  }

  private Row[] rows;
  private int rowCount;
  private int size;

  Spans(long[] sorted) {
    int each = ROW_LENGTH / 2;
    size = sorted.length;
    rowCount = Math.max(1, (size + each - 1) / each);
    rows = new Row[rowCount];
    for (int i = 0; i < rowCount; i++) {
      rows[i] = new Row(Arrays.copyOfRange(sorted, i * each, Math.min(size, (i + 1) * each)));
    }
  }

  void add(long span) {
    int number = rowOf(span);
    Row row = rows[number];
    int at = row.countBelow(span);
    if (row.size == row.spans.length) {
      row.spans = Arrays.copyOf(row.spans, Math.min(ROW_LENGTH, 2 * row.size + 16));
    }
    System.arraycopy(row.spans, at, row.spans, at + 1, row.size++ - at);
    row.spans[at] = span;
    row.summary = -1;
    size++;
    if (row.size == ROW_LENGTH) {
      split(number);
    }
  }

  /** Removes a span that is in the set. */
  void remove(long span) {
    int number = rowOf(span);
    Row row = rows[number];
    int at = row.countBelow(span);
    System.arraycopy(row.spans, at + 1, row.spans, at, --row.size - at);
    row.summary = -1;
    size--;
    if (row.size == 0 && rowCount > 1) {
      System.arraycopy(rows, number + 1, rows, number, --rowCount - number);
    }
  }

  /** Returns the greatest span that is less than this number, or {@link #NONE}. */
  long below(long span) {
    Row row = rows[rowOf(span - 1)];
    int count = row.countBelow(span);
    return count == 0 ? NONE : row.spans[count - 1];
  }

  /** Returns the least span that is not less than this number, or {@link #NONE}. */
  long atOrAbove(long span) {
    int number = rowOf(span);
    int at = rows[number].countBelow(span);
    if (at < rows[number].size) {
      return rows[number].spans[at];
    }
    return number + 1 < rowCount ? rows[number + 1].spans[0] : NONE;
  }

  int rowCount() {
    return rowCount;
  }

  Row row(int number) {
    return rows[number];
  }

  long[] toArray() {
    long[] all = new long[size];
    for (int number = 0, at = 0; number < rowCount; at += rows[number++].size) {
      System.arraycopy(rows[number].spans, 0, all, at, rows[number].size);
    }
    return all;
  }

  /** Returns the last row that starts at or below the span; the first row if none does. */
  private int rowOf(long span) {
    int low = 0;
    for (int high = rowCount - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (rows[middle].spans[0] <= span) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  private void split(int number) {
    if (rowCount == rows.length) {
      rows = Arrays.copyOf(rows, 2 * rowCount);
    }
    System.arraycopy(rows, number + 1, rows, number + 2, rowCount++ - number - 1);
    Row row = rows[number];
    rows[number + 1] = new Row(Arrays.copyOfRange(row.spans, ROW_LENGTH / 2, ROW_LENGTH));
    row.size = ROW_LENGTH / 2;
  }
}
