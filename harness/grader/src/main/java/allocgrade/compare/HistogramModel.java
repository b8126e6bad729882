package allocgrade.compare;

import allocgrade.io.Decimals;
import allocgrade.scenario.Histograms;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Draws a table's histograms as stacked bars, one bin wide and up to 100 high. */
final class HistogramModel {
  private static final int HEIGHT = 100;

  private HistogramModel() {}

  static List<Map<String, Object>> of(Table table) {
    Map<String, List<String>> partsByChart =
        table.histogramParts().stream()
            .collect(
                Collectors.groupingBy(name -> piece(name, 0), TreeMap::new, Collectors.toList()));
    return partsByChart.entrySet().stream()
        .map(chart -> histogram(table, chart.getKey(), chart.getValue()))
        .toList();
  }

  /** All columns share one scale, so that their charts can be compared by eye. */
  private static Map<String, Object> histogram(Table table, String title, List<String> parts) {
    List<Column> columns = table.withFigures();
    double top =
        columns.stream()
            .flatMapToDouble(column -> Arrays.stream(stacked(column, parts)))
            .max()
            .orElse(0);
    int bins = stacked(columns.get(0), parts).length;
    return Map.of(
        "title", title,
        "parts", parts.stream().map(name -> piece(name, 1)).toList(),
        "bins", bins,
        "binWidth", table.binWidth(),
        "top", Decimals.plain(top, 1),
        "charts",
            columns.stream()
                .map(c -> Map.of("label", c.label(), "outlines", outlines(c, parts, top)))
                .toList());
  }

  /** Each part's outline includes the parts below it, so they are to be painted last to first. */
  private static List<String> outlines(Column column, List<String> parts, double top) {
    return IntStream.rangeClosed(1, parts.size())
        .mapToObj(count -> outline(stacked(column, parts.subList(0, count)), top))
        .toList();
  }

  private static double[] stacked(Column column, List<String> parts) {
    List<double[]> series = parts.stream().map(column::meanSeries).toList();
    return IntStream.range(0, series.get(0).length)
        .mapToDouble(bin -> series.stream().mapToDouble(part -> part[bin]).sum())
        .toArray();
  }

  private static String outline(double[] bins, double top) {
    double scale = top == 0 ? 0 : HEIGHT / top;
    return Arrays.stream(bins)
        .mapToObj(value -> "V" + Decimals.plain(HEIGHT - value * scale, 1) + "h1")
        .collect(Collectors.joining("", "M0 " + HEIGHT, "V" + HEIGHT + "z"));
  }

  private static String piece(String series, int index) {
    return series.split(Histograms.SEPARATOR, 2)[index];
  }
}
