package allocgrade.compare;

import allocgrade.io.Decimals;
import allocgrade.report.Csv;
import allocgrade.run.Measure;
import allocgrade.scenario.Histograms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A comparison for spreadsheets: one number a row, or one estimate. Shares run from 0 to 1. */
final class ComparisonCsv {
  private static final String FORMAT = "1";
  private static final int PLACES = 6;

  private ComparisonCsv() {}

  static String means(List<Table> tables) {
    return file(
        tables,
        "measure,runs,mean,deviation,margin,difference,difference-margin",
        (table, column) -> table.measures().stream().map(m -> meanRow(table, column, m)));
  }

  static String runs(List<Table> tables) {
    return file(
        tables,
        "measure,seed,value",
        (table, column) -> table.measures().stream().flatMap(m -> runRows(table, column, m)));
  }

  static String histograms(List<Table> tables) {
    return file(
        tables,
        "histogram,part,from,mean",
        (table, column) -> table.histogramParts().stream().flatMap(p -> binRows(table, column, p)));
  }

  private static List<String> meanRow(Table table, Column column, Measure measure) {
    Estimate estimate = Estimate.of(column.values(measure));
    Optional<Estimate> difference = table.difference(column, measure);
    boolean several = estimate.runs() > 1;
    return List.of(
        measure.name(),
        String.valueOf(estimate.runs()),
        number(estimate.mean()),
        several ? number(estimate.deviation()) : "",
        several ? number(estimate.margin()) : "",
        difference.map(d -> number(d.mean())).orElse(""),
        several ? difference.map(d -> number(d.margin())).orElse("") : "");
  }

  private static Stream<List<String>> runRows(Table table, Column column, Measure measure) {
    double[] values = column.values(measure);
    return IntStream.range(0, values.length)
        .mapToObj(i -> List.of(measure.name(), table.seeds().get(i).toString(), number(values[i])));
  }

  private static Stream<List<String>> binRows(Table table, Column column, String series) {
    String[] name = series.split(Histograms.SEPARATOR, 2);
    double[] bins = column.meanSeries(series);
    long width = table.binWidth();
    return IntStream.range(0, bins.length)
        .mapToObj(i -> List.of(name[0], name[1], String.valueOf(i * width), number(bins[i])));
  }

  private static String file(
      List<Table> tables, String heading, BiFunction<Table, Column, Stream<List<String>>> rowsOf) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of(("workload,allocator,policy," + heading + ",format").split(",", -1)));
    for (Table table : tables) {
      for (Column column : table.withFigures()) {
        List<String> key = List.of(table.workload().name(), column.allocator(), column.policy());
        rowsOf
            .apply(table, column)
            .map(row -> Stream.of(key, row, List.of(FORMAT)).flatMap(List::stream).toList())
            .forEach(rows::add);
      }
    }
    return Csv.file(rows);
  }

  private static String number(double value) {
    return Decimals.plain(value, PLACES);
  }
}
