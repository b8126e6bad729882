package allocgrade.compare;

import allocgrade.io.Decimals;
import allocgrade.run.Measure;
import java.math.BigDecimal;
import java.util.Arrays;

/** Writes the estimates of one row, all to the same decimal place. */
record EstimateFormat(int places, Measure.Unit unit) {

  /** Whole numbers get no decimals; others get enough for about four digits. */
  static EstimateFormat of(Table table, Measure measure) {
    double[] values =
        table.withFigures().stream()
            .flatMapToDouble(column -> Arrays.stream(column.values(measure)))
            .toArray();
    if (measure.unit() == Measure.Unit.SHARE) {
      return new EstimateFormat(2, measure.unit());
    }
    boolean exact =
        table.withFigures().stream()
            .map(column -> Estimate.of(column.values(measure)))
            .allMatch(e -> e.deviation() == 0 && e.mean() == Math.rint(e.mean()));
    boolean large = Arrays.stream(values).anyMatch(value -> value >= 100);
    return new EstimateFormat(exact ? 0 : large ? 1 : 3, measure.unit());
  }

  /** Returns such as "426.0 ± 2.1", or only the mean if no seed made a difference. */
  String mean(Estimate estimate) {
    return number(estimate.mean()) + margin(estimate);
  }

  String difference(Estimate estimate) {
    return (rounded(estimate.mean()).signum() > 0 ? "+" : "") + mean(estimate);
  }

  private String margin(Estimate estimate) {
    return estimate.deviation() == 0 ? "" : " \u00B1 " + number(estimate.margin());
  }

  private String number(double value) {
    return rounded(value).toPlainString() + (unit == Measure.Unit.SHARE ? "%" : "");
  }

  private BigDecimal rounded(double value) {
    return Decimals.round(unit == Measure.Unit.SHARE ? 100 * value : value, places);
  }
}
