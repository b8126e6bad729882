package allocgrade.gradebook.sheet;

import java.util.AbstractList;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Splits text into rows and cells. CSV libraries do not tell where a cell lies, and we must know.
 */
final class RowScanner {
  private final String text;
  private final char separator;
  private int position;
  private int rowNumber;
  private int unclosedRow;

  RowScanner(String text, int start, char separator) {
    this.text = text;
    this.position = start;
    this.separator = separator;
  }

  boolean hasNext() {
    return position < text.length();
  }

  Row next() {
    rowNumber++;
    IntStream.Builder starts = IntStream.builder();
    do {
      starts.add(cell().start());
    } while (skip(separator));
    while (text.startsWith("\r\r\n", position)) { // CRLF that was written in text mode once more.
      position++;
    }
    skip('\r');
    skip('\n');
    return new Row(rowNumber, new ScannedCells(starts.build().toArray()));
  }

  /** Returns the row in which a quote was opened and never closed, if there was one so far. */
  OptionalInt unclosedRow() {
    return unclosedRow == 0 ? OptionalInt.empty() : OptionalInt.of(unclosedRow);
  }

  private Row.Cell cell() {
    int start = position;
    StringBuilder value = new StringBuilder();
    while (at(' ')) {
      position++;
    }
    if (skip('"')) {
      readQuoted(value);
    }
    while (!atCellEnd()) {
      value.append(text.charAt(position++));
    }
    return new Row.Cell(value.toString(), start, position);
  }

  private void readQuoted(StringBuilder value) {
    int start = position;
    while (hasNext()) {
      char c = text.charAt(position++);
      if (c == '"' && !skip('"')) {
        checkClosed(start);
        return;
      }
      value.append(c);
    }
    markUnclosed();
  }

  /**
   * A stray quote is "closed" by the one that opens a later cell, and swallows the rows between.
   */
  private void checkClosed(int start) {
    if (!atCellEnd() && !at(' ') && text.substring(start, position).lines().count() > 1) {
      markUnclosed();
    }
  }

  private void markUnclosed() {
    unclosedRow = unclosedRow == 0 ? rowNumber : unclosedRow;
  }

  private boolean atCellEnd() {
    return !hasNext() || at(separator) || at('\r') || at('\n');
  }

  private boolean at(char c) {
    return hasNext() && text.charAt(position) == c;
  }

  private boolean skip(char c) {
    boolean found = at(c);
    position += found ? 1 : 0;
    return found;
  }

  /**
   * Scans a cell again when it is wanted: objects for all would take thirty times the file's size.
   */
  private final class ScannedCells extends AbstractList<Row.Cell> {
    private final int[] starts;

    ScannedCells(int[] starts) {
      this.starts = starts;
    }

    @Override
    public Row.Cell get(int column) {
      return new RowScanner(text, starts[column], separator).cell();
    }

    @Override
    public int size() {
      return starts.length;
    }
  }
}
