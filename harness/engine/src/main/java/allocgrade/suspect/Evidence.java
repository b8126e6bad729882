package allocgrade.suspect;

import allocgrade.finding.SourceLocation;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The signs for each line, with a sentence for those that a student can check. */
final class Evidence {
  static final Comparator<SourceLocation> IN_ORDER =
      Comparator.comparing(SourceLocation::path).thenComparingInt(SourceLocation::line);

  private record Clue(double strength, String sentence) {}

  private final Map<SourceLocation, Map<Sign, Clue>> byLine = new TreeMap<>(IN_ORDER);

  /** Notes a sign, unless the line has a stronger one of that sort. The sentence may be empty. */
  void add(SourceLocation line, Sign sign, double strength, String sentence) {
    Map<Sign, Clue> clues = byLine.computeIfAbsent(line, absent -> new EnumMap<>(Sign.class));
    Clue known = clues.get(sign);
    if (known == null || known.strength() < strength) {
      clues.put(sign, new Clue(strength, sentence));
    }
  }

  Set<SourceLocation> lines() {
    return byLine.keySet();
  }

  double strength(SourceLocation line, Sign sign) {
    Clue clue = byLine.getOrDefault(line, Map.of()).get(sign);
    return clue == null ? 0 : clue.strength();
  }

  /** Returns the sentence of a sign for a line, or nothing. */
  String sentence(SourceLocation line, Sign sign) {
    Clue clue = byLine.getOrDefault(line, Map.of()).get(sign);
    return clue == null ? "" : clue.sentence();
  }

  /** Returns how likely each line is to be the faulty one. The shares add up to 1. */
  Map<SourceLocation, Double> shares() {
    Map<SourceLocation, Double> shares = new TreeMap<>(IN_ORDER);
    double total = 0;
    for (SourceLocation line : lines()) {
      double score = 0;
      for (Sign sign : Sign.values()) {
        score += sign.weight * strength(line, sign);
      }
      // Unlike Math's, this result is the same on every machine.
      double odds = StrictMath.exp(score);
      shares.put(line, odds);
      total += odds;
    }
    double sum = total;
    shares.replaceAll((line, odds) -> odds / sum);
    return shares;
  }
}
