package allocgrade.compare;

import allocgrade.run.Measure;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How one allocator did on one workload under one policy.
 *
 * @param policy its name, or empty
 * @param runs one for each seed; none if any failed, since a mean of the rest would flatter
 * @param trouble the first finding in words, or empty
 */
record Column(String allocator, String policy, List<Run> runs, String trouble) {

  String label() {
    return policy.isEmpty() ? allocator : allocator + ", " + policy;
  }

  double[] values(Measure measure) {
    return runs.stream()
        .mapToDouble(run -> run.measures().getOrDefault(measure.name(), 0.0))
        .toArray();
  }

  /** Returns a series with each number averaged over the runs. */
  double[] meanSeries(String name) {
    List<List<Double>> all =
        runs.stream().map(run -> run.series().getOrDefault(name, List.of())).toList();
    return IntStream.range(0, all.get(0).size())
        .mapToDouble(i -> all.stream().mapToDouble(series -> series.get(i)).sum() / all.size())
        .toArray();
  }
}
