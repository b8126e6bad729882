package allocgrade.scenario.arrivals;

import allocgrade.run.Measure;
import allocgrade.run.Session;
import allocgrade.scenario.Histograms;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The figures of one phase of {@link Arrivals}. Sizes are in words; means of the heap, over time.
 */
final class ArrivalFigures {
  private record Figure(String name, ToDoubleFunction<ArrivalFigures> value) {
    Measure of(ArrivalPhase phase) {
      return Measure.number(phase.id() + "-" + name);
    }
  }

  private static final List<Figure> FIGURES =
      List.of(
          new Figure("granted", f -> f.granted.getCount()),
          new Figure("refused", f -> f.refused.getCount()),
          new Figure("mean-granted-words", f -> f.granted.getAverage()),
          new Figure("mean-refused-words", f -> f.refused.getAverage()),
          new Figure("words-in-use", f -> f.wordsInUse / f.time),
          new Figure("words-free", f -> f.wordsFree / f.time),
          new Figure("words-overhead", f -> f.memoryWords - (f.wordsInUse + f.wordsFree) / f.time),
          new Figure("mean-blocks", f -> f.blockTime / f.time),
          new Figure("least-blocks", f -> f.blocks.getMin()),
          new Figure("most-blocks", f -> f.blocks.getMax()),
          new Figure("mean-holes", f -> f.holeTime / f.time),
          new Figure("least-holes", f -> f.holes.getMin()),
          new Figure("most-holes", f -> f.holes.getMax()));

  private final int memoryWords;
  private final int binWords;
  private final IntSummaryStatistics granted = new IntSummaryStatistics();
  private final IntSummaryStatistics refused = new IntSummaryStatistics();
  private final IntSummaryStatistics blocks = new IntSummaryStatistics();
  private final IntSummaryStatistics holes = new IntSummaryStatistics();
  private final double[] grantedBySize;
  private final double[] refusedBySize;
  private final double[] timeByLargestHole;

  // The time that has been counted, and the integrals over it.
  private double time;
  private double wordsInUse;
  private double wordsFree;
  private double blockTime;
  private double holeTime;

  ArrivalFigures(int memoryWords) {
    this.memoryWords = memoryWords;
    binWords = memoryWords / 64;
    int bins = ArrivalPhase.maxWords(memoryWords) / binWords + 1;
    grantedBySize = new double[bins];
    refusedBySize = new double[bins];
    timeByLargestHole = new double[bins];
  }

  static List<Measure> measures() {
    return Stream.of(ArrivalPhase.values())
        .flatMap(phase -> FIGURES.stream().map(figure -> figure.of(phase)))
        .toList();
  }

  void granted(int words) {
    granted.accept(words);
    grantedBySize[words / binWords]++;
  }

  void refused(int words) {
    refused.accept(words);
    refusedBySize[words / binWords]++;
  }

  /** Counts a stretch of time in which the heap did not change. */
  void elapsed(double duration, int liveBlocks, long liveWords, IntSummaryStatistics holeWords) {
    time += duration;
    wordsInUse += duration * liveWords;
    wordsFree += duration * holeWords.getSum();
    blockTime += duration * liveBlocks;
    holeTime += duration * holeWords.getCount();
    blocks.accept(liveBlocks);
    holes.accept((int) holeWords.getCount());
    timeByLargestHole[Math.max(0, holeWords.getMax()) / binWords] += duration;
  }

  void record(Session session, ArrivalPhase phase) {
    FIGURES.forEach(figure -> session.record(figure.of(phase), figure.value().applyAsDouble(this)));
    String requests = phase.id() + ": requests by size in words";
    Histograms.record(session, requests, "granted", grantedBySize);
    Histograms.record(session, requests, "refused", refusedBySize);
    Histograms.record(
        session, phase.id() + ": time by largest hole in words", "time", timeByLargestHole);
    session.record(Histograms.BIN_WIDTH, List.of((double) binWords));
  }
}
