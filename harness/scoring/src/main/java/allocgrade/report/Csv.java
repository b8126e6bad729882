package allocgrade.report;

import allocgrade.Internal;
import allocgrade.report.text.VisibleText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes CSV in which no text can become a spreadsheet formula. */
@Internal
public final class Csv {
  private static final Pattern NUMBER = Pattern.compile("-?[0-9]+([.,][0-9]+)?");

  /** A spreadsheet in another locale also starts a cell after a semicolon, tab or line end. */
  private static final Pattern FORMULA_START =
      Pattern.compile("(^|[;\\t\\n])(?=[ \"]*+[=+\\-@\uFF1D\uFF0B\uFF0D\uFF20])");

  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private Csv() {}

  /** Returns the text, unquoted, with an apostrophe before any formula. Numbers stay numbers. */
  public static String safe(String text) {
    return NUMBER.matcher(text).matches()
        ? text
        : FORMULA_START.matcher(VisibleText.of(text)).replaceAll("$1'");
  }

  /** Returns one safe cell, quoted if need be. */
  public static String cell(String text) {
    String line = table(List.of(List.of(text)));
    return line.substring(0, line.length() - 1);
  }

  /** Returns rows of safe cells, separated by commas. */
  public static String table(List<List<String>> rows) {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter printer = new CSVPrinter(text, FORMAT)) {
      for (List<String> row : rows) {
        for (String cell : row) {
          printer.print(safe(cell));
        }
        printer.println();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /**
   * Returns a table as the text of a file. Excel reads UTF-8 only after a byte-order mark, which
   * trips simple scripts, so there is one only where the text is more than ASCII.
   */
  public static String file(List<List<String>> rows) {
    return markedForSpreadsheets(table(rows));
  }

  static String markedForSpreadsheets(String text) {
    return StandardCharsets.US_ASCII.newEncoder().canEncode(text) ? text : "\uFEFF" + text;
  }
}
