package allocgrade.report;

import freemarker.core.CommonMarkupOutputFormat;
import freemarker.core.CommonTemplateMarkupOutputModel;
import java.io.IOException;
import java.io.Writer;

/** Makes each {@code ${...}} of a CSV template one quoted, formula-safe cell. */
final class CsvOutputFormat extends CommonMarkupOutputFormat<CsvOutputFormat.Cell> {
  static final CsvOutputFormat INSTANCE = new CsvOutputFormat();

  private CsvOutputFormat() {}

  @Override
  public String getName() {
    return "CSV";
  }

  @Override
  public String getMimeType() {
    return "text/csv";
  }

  @Override
  public void output(String text, Writer out) throws IOException {
    out.write(escapePlainText(text));
  }

  @Override
  public String escapePlainText(String text) {
    return Csv.cell(text);
  }

  @Override
  public boolean isLegacyBuiltInBypassed(String builtInName) {
    return false;
  }

  @Override
  protected Cell newTemplateMarkupOutputModel(String plainText, String markup) {
    return new Cell(plainText, markup);
  }

  /** Text that is already CSV. */
  static final class Cell extends CommonTemplateMarkupOutputModel<Cell> {
    private Cell(String plainText, String markup) {
      super(plainText, markup);
    }

    @Override
    public CsvOutputFormat getOutputFormat() {
      return INSTANCE;
    }
  }
}
