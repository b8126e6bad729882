package allocgrade.compare;

import allocgrade.report.Templates;
import allocgrade.run.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A comparison as one self-contained page. */
final class ComparisonPage {
  private ComparisonPage() {}

  static String render(String title, List<Table> tables) {
    return Templates.render(
        "compare.ftlh",
        Map.of(
            "title", title, "workloads", tables.stream().map(ComparisonPage::workload).toList()));
  }

  private static Map<String, Object> workload(Table table) {
    return Map.of(
        "name", table.workload().name(),
        "description", table.describe(),
        "columns",
            table.withFigures().stream()
                .map(c -> Map.of("allocator", c.allocator(), "policy", c.policy()))
                .toList(),
        "rows", table.mainMeasures().stream().map(measure -> row(table, measure)).toList(),
        "troubles",
            table.columns().stream()
                .filter(c -> !c.trouble().isEmpty())
                .map(c -> Map.of("label", c.label(), "text", c.trouble()))
                .toList(),
        "histograms", HistogramModel.of(table));
  }

  private static Map<String, Object> row(Table table, Measure measure) {
    EstimateFormat estimateFormat = EstimateFormat.of(table, measure);
    List<Map<String, Object>> cells = new ArrayList<>();
    for (Column column : table.withFigures()) {
      Optional<Estimate> difference = table.difference(column, measure);
      cells.add(
          Map.of(
              "mean", estimateFormat.mean(Estimate.of(column.values(measure))),
              "difference", difference.map(estimateFormat::difference).orElse(""),
              "clear", difference.filter(Estimate::excludesZero).isPresent()));
    }
    return Map.of("measure", measure.name(), "cells", cells);
  }
}
