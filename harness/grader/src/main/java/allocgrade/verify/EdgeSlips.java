package allocgrade.verify;

import allocgrade.io.Decimals;
import allocgrade.score.Result;
import allocgrade.verify.Remark.Level;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** Shows what a slip at an edge costs an allocator that is otherwise sound. */
final class EdgeSlips {
  /** A slip should cost about a tenth of the maximum at most. */
  private static final BigDecimal MAX_FAIR_SHARE = new BigDecimal("0.125");

  private record Slip(String variant, String name, String nameInC) {
    Slip(String variant, String name) {
      this(variant, name, name);
    }
  }

  private static final List<Slip> SLIPS =
      List.of(
          new Slip("GrantsSizeZero", "Granting size 0"),
          new Slip("Overflows", "Granting a size that overflows"),
          new Slip("ZeroWhenFull", "Returning 0 on a full memory", "Returning -1 on a full memory"),
          new Slip("ReadsUndefined", "A harmless read of undefined bytes"));

  private EdgeSlips() {}

  static List<Remark> remarks(SampleGrader samples, Baseline sound) {
    return SLIPS.parallelStream()
        .map(
            slip ->
                judge(
                    samples.isJava() ? slip.name() : slip.nameInC(),
                    samples.grade(sound.sample().variant(slip.variant())),
                    sound.result()))
        .toList();
  }

  /** A large cost is the course's choice if it is one criterion's, and a fault if it spreads. */
  private static Remark judge(String name, Result slipped, Result sound) {
    BigDecimal cost = Scores.of(sound).subtract(Scores.of(slipped));
    Map<String, BigDecimal> losses = Scores.leads(sound, slipped);
    String sentence =
        "%s costs %s of %s%s."
            .formatted(
                name,
                Decimals.plain(cost),
                Decimals.plain(sound.maxScore()),
                losses.isEmpty() ? "" : ", on: " + String.join(", ", losses.keySet()));
    if (cost.compareTo(sound.maxScore().multiply(MAX_FAIR_SHARE)) <= 0) {
      return Remark.of(Level.OK, sentence);
    }
    return losses.values().stream().anyMatch(loss -> loss.compareTo(cost) >= 0)
        ? Remark.of(Level.NOTE, sentence, "That is much for one slip. About a tenth is usual.")
        : Remark.of(
            Level.FAILED,
            sentence,
            "One slip should cost one criterion. Give the edge a small criterion that sets no cap"
                + " and that no other requires.");
  }
}
