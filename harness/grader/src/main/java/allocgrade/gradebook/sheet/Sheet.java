package allocgrade.gradebook.sheet;

import allocgrade.io.InputException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A CSV file, read.
 *
 * @param rows those below the header, without blank ones and repeats of the header
 */
public record Sheet(Path file, SavedText saved, char separator, Row header, List<Row> rows) {
  private static final String SEPARATORS = ",;\t|";
  private static final int MAX_ROWS_ABOVE_HEADER = 50;
  private static final int MAX_ROWS = 300_000;

  /**
   * Reads a file in any encoding. The separator is the one under which a header is found.
   *
   * @param what what the file is meant to be, for messages
   * @param expected a sentence on what its header looks like, for messages
   * @throws InputException if it cannot be read, or has no such header
   */
  public static Sheet read(Path file, String what, Predicate<Row> isHeader, String expected) {
    return read(file, null, what, isHeader, expected);
  }

  /** Reads a file that has this encoding, if one is given and the file is not Unicode. */
  public static Sheet read(
      Path file,
      @Nullable Charset encoding,
      String what,
      Predicate<Row> isHeader,
      String expected) {
    SavedText saved = SavedText.read(file, what, encoding);
    for (char separator : (saved.declaredSeparator() + SEPARATORS).toCharArray()) {
      RowScanner scanner = new RowScanner(saved.text(), saved.tableStart(), separator);
      for (int i = 0; i <= MAX_ROWS_ABOVE_HEADER && scanner.hasNext(); i++) {
        Row row = scanner.next();
        if (isHeader.test(row)) {
          return new Sheet(file, saved, separator, row, body(file, scanner, row));
        }
      }
    }
    throw new InputException(file + " has no header row that a " + what + " has. " + expected);
  }

  /** Returns a sentence for the user, if the file's encoding had to be guessed. */
  public Optional<String> encodingNotice() {
    return saved.guess().map(guess -> file + " " + guess);
  }

  /** Tells whether a cell starts with its value: it has no quotation mark or blank before it. */
  public boolean isBare(Row row, int column) {
    return column >= 0
        && column < row.cells().size()
        && saved.text().startsWith(row.text(column), row.cells().get(column).start());
  }

  /** Returns the later lines of the row's quoted cells, each split as if it were a row. */
  public List<Row> linesInside(Row row) {
    String text =
        saved
            .text()
            .substring(row.cells().get(0).start(), row.cells().get(row.cells().size() - 1).end());
    return linesInside(text);
  }

  /** Returns the lines of a text after its first, each split as if it were a row. */
  public List<Row> linesInside(String text) {
    return text.lines()
        .skip(1)
        .map(line -> new RowScanner(line.replace("\"", ""), 0, separator).next())
        .toList();
  }

  /** Returns the start of a message about a row. */
  public String place(Row row) {
    return place(file, row.number());
  }

  /** Returns the file's bytes with new values in one column, and every other byte as it was. */
  public byte[] with(int column, Map<Integer, String> valuesByRowNumber) {
    Map<Integer, Map<Integer, String>> cells = new HashMap<>();
    valuesByRowNumber.forEach((row, value) -> cells.put(row, Map.of(column, value)));
    return with(cells, List.of());
  }

  /**
   * Returns the file's bytes with new cells, by row number and column, and with new rows at the
   * end. Every other byte stays, unless new text goes beyond ASCII: then all becomes Unicode.
   */
  public byte[] with(Map<Integer, Map<Integer, String>> cells, List<Map<Integer, String>> newRows) {
    CharsetEncoder ascii = StandardCharsets.US_ASCII.newEncoder();
    boolean plain =
        Stream.concat(cells.values().stream(), newRows.stream())
            .flatMap(row -> row.values().stream())
            .allMatch(ascii::canEncode);
    SavedText.Verbatim verbatim = plain ? saved.verbatim() : saved.asUnicode();
    String text = verbatim.text();
    RowScanner scanner = new RowScanner(text, verbatim.tableStart(), separator);
    StringBuilder changed = new StringBuilder();
    int copied = 0;
    while (scanner.hasNext()) {
      Row row = scanner.next();
      int last = row.cells().size() - 1;
      for (Map.Entry<Integer, String> value :
          new TreeMap<>(cells.getOrDefault(row.number(), Map.of())).entrySet()) {
        int column = value.getKey();
        Row.Cell cell = row.cells().get(Math.min(column, row.cells().size() - 1));
        changed.append(text, copied, column <= last ? cell.start() : cell.end());
        changed.append(String.valueOf(separator).repeat(Math.max(0, column - last)));
        changed.append(cell(value.getValue(), text.startsWith("\"", cell.start())));
        copied = cell.end();
        last = Math.max(last, column);
      }
    }
    changed.append(text, copied, text.length());
    String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
    if (!newRows.isEmpty() && !text.endsWith("\n") && !text.endsWith("\r")) {
      changed.append(lineEnd);
    }
    for (Map<Integer, String> row : newRows) {
      changed.append(
          IntStream.rangeClosed(0, Collections.max(row.keySet()))
              .mapToObj(column -> cell(row.getOrDefault(column, ""), false))
              .collect(Collectors.joining(String.valueOf(separator), "", lineEnd)));
    }
    return changed.toString().getBytes(verbatim.charset());
  }

  private String cell(String value, boolean wasQuoted) {
    boolean quoted =
        wasQuoted || value.chars().anyMatch(c -> c == separator || c == '"' || c == '\n');
    return quoted ? '"' + value.replace("\"", "\"\"") + '"' : value;
  }

  private static List<Row> body(Path file, RowScanner scanner, Row header) {
    List<Row> rows = new ArrayList<>();
    while (scanner.hasNext()) {
      Row row = scanner.next();
      if (!row.isBlank() && !repeats(row, header)) {
        rows.add(row);
      }
      if (rows.size() > MAX_ROWS) {
        throw new InputException(
            file + " has more than " + MAX_ROWS + " rows, which is the limit. Split it.");
      }
    }
    if (scanner.unclosedRow().isPresent()) {
      throw new InputException(
          place(file, scanner.unclosedRow().getAsInt())
              + "a quotation mark opens a cell and none closes it. Close it or remove it.");
    }
    return rows;
  }

  private static boolean repeats(Row row, Row header) {
    return IntStream.range(0, header.cells().size())
        .allMatch(column -> row.text(column).equals(header.text(column)));
  }

  private static String place(Path file, int rowNumber) {
    return file + ", row " + rowNumber + ": ";
  }
}
