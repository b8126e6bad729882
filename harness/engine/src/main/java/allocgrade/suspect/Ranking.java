package allocgrade.suspect;

import static java.util.Objects.requireNonNull;

import allocgrade.finding.SourceLocation;
import allocgrade.finding.Suspect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Turns the evidence into the few lines to look at first, each with its reason. */
final class Ranking {
  private static final int MAX_SUSPECTS = 3;

  /** If the best line is less likely than this, the evidence is too weak to name any. */
  private static final double MIN_FIRST_SHARE = 0.1;

  private static final double MIN_SHARE = 0.01;

  private static final String PARTIAL =
      "A small change here makes this trace pass, but does not mend everything.";

  private Ranking() {}

  /** Adds what the edits have shown. It tells that a change helps, and never which. */
  static void addRepairs(List<Repair> repairs, Original original, Evidence evidence) {
    Map<SourceLocation, Integer> counts = new HashMap<>();
    int failing = Math.max(1, Math.min(EditJudge.MAX_CASES, original.failing().size()));
    for (Repair repair : repairs) {
      SourceLocation line = repair.edit().location();
      evidence.add(
          line,
          Sign.INFLUENCE,
          Math.min(1, StrictMath.log(1.0 + counts.merge(line, 1, Integer::sum)) / 3),
          "");
      evidence.add(line, Sign.PARTIAL_REPAIR, (double) repair.mended() / failing, PARTIAL);
      if (repair.complete()) {
        evidence.add(line, Sign.REPAIR, repair.plausibility(), describe(repair));
      }
    }
  }

  private static String describe(Repair repair) {
    String what =
        switch (repair.edit().kind()) {
          case MISSING -> "Something seems to be missing next to this line: one more statement";
          case GUARD ->
              "A case seems to be forgotten on this line or just before it: one more test";
          default -> "One small change to this line";
        };
    return what
        + " makes this trace pass"
        + (repair.mended() == 0 ? "." : ", and others that failed.");
  }

  static List<Suspect> suspects(Evidence evidence, Predicate<SourceLocation> holdsCode) {
    Map<SourceLocation, Double> shares = evidence.shares();
    shares
        .keySet()
        .removeIf(line -> !holdsCode.test(line) && evidence.strength(line, Sign.REPAIR) == 0);
    shares.keySet().removeIf(line -> reason(line, evidence).isEmpty());
    List<Suspect> suspects = new ArrayList<>();
    while (suspects.size() < MAX_SUSPECTS && !shares.isEmpty()) {
      SourceLocation line =
          Collections.max(shares.entrySet(), Map.Entry.comparingByValue()).getKey();
      if (requireNonNull(shares.remove(line))
          < (suspects.isEmpty() ? MIN_FIRST_SHARE : MIN_SHARE)) {
        break;
      }
      suspects.add(new Suspect(line, reason(line, evidence)));
    }
    return suspects;
  }

  /** Gives what an edit has shown, and the one fact that is easiest to check in the trace. */
  private static String reason(SourceLocation line, Evidence evidence) {
    String fact =
        Stream.of(Sign.STALE_END, Sign.BESIDE_GARBAGE, Sign.FAILING_ACCESS, Sign.COVERAGE)
            .map(sign -> evidence.sentence(line, sign))
            .filter(sentence -> !sentence.isEmpty())
            .findFirst()
            .orElse("");
    Sign repair = evidence.strength(line, Sign.REPAIR) > 0 ? Sign.REPAIR : Sign.PARTIAL_REPAIR;
    return (evidence.sentence(line, repair) + " " + fact).strip();
  }
}
