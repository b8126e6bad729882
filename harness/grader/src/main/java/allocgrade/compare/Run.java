package allocgrade.compare;

import allocgrade.observe.RunRecord;
import allocgrade.observe.Sample;
import allocgrade.run.Measure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** What a comparison keeps of one run: its numbers. */
record Run(Map<String, Double> measures, Map<String, List<Double>> series) {
  /** Means over the run's operations, which give every workload a figure for use and for holes. */
  static final Measure MEAN_LIVE_BYTES = Measure.number("mean-live-bytes");

  static final Measure MEAN_GAPS = Measure.number("mean-gaps");

  static Run of(RunRecord record) {
    Map<String, Double> measures = new HashMap<>(record.measures());
    measures.put(MEAN_LIVE_BYTES.name(), mean(record.timeline(), Sample::liveBytes));
    measures.put(MEAN_GAPS.name(), mean(record.timeline(), Sample::gaps));
    return new Run(measures, record.series());
  }

  /** Each sample stands for the operations since the one before. */
  private static double mean(List<Sample> samples, ToDoubleFunction<Sample> value) {
    double sum = 0;
    int operations = 0;
    for (Sample sample : samples) {
      sum += value.applyAsDouble(sample) * (sample.operation() - operations);
      operations = sample.operation();
    }
    return sum / Math.max(1, operations);
  }
}
