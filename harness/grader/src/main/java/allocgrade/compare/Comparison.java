package allocgrade.compare;

import allocgrade.io.OwnFiles;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The results of a comparison, in each form that users get them. */
public final class Comparison {
  private final String title;
  private final List<Table> tables;

  Comparison(String title, List<Table> tables) {
    this.title = title;
    this.tables = tables;
  }

  /** Returns the tables, safe to print. */
  public String text() {
    return ComparisonText.render(tables);
  }

  /** Writes the page and the spreadsheets, and returns their paths. */
  public List<Path> write(Path folder) {
    Map<String, String> files = new LinkedHashMap<>();
    files.put("compare.html", ComparisonPage.render(title, tables));
    files.put("compare.csv", ComparisonCsv.means(tables));
    files.put("compare-runs.csv", ComparisonCsv.runs(tables));
    // Written even when it has no rows, so that none of an earlier comparison is left.
    files.put("compare-histograms.csv", ComparisonCsv.histograms(tables));
    OwnFiles.in(folder).writeTexts(files);
    return files.keySet().stream().map(folder::resolve).toList();
  }
}
