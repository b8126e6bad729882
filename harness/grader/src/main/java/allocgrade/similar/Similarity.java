package allocgrade.similar;

import static java.util.Objects.requireNonNull;

import allocgrade.report.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Lists the hand-ins of a class that have the same code, or make the same memory accesses. */
public final class Similarity {
  /** Two people can well write the same program if it is shorter: some fifteen lines. */
  private static final int MIN_OWN_FRAGMENTS = 80;

  /** In a larger group of equals, each is paired with the first alone. */
  private static final int MAX_GROUP_PAIRED_FULLY = 6;

  private static final String IGNORING = ", apart from names, comments and layout";

  private final SortedMap<String, Fingerprint> handIns = new TreeMap<>();

  /** The pairs in the order found, which is that of their weight as evidence. */
  private final Map<List<String>, String> reasons = new LinkedHashMap<>();

  private Similarity() {}

  /** Takes the fingerprints by id. Returns the pairs, the strongest evidence first. */
  public static List<SimilarPair> among(Map<String, Fingerprint> fingerprints) {
    Similarity search = new Similarity();
    search.handIns.putAll(fingerprints);
    search.handIns.values().removeIf(print -> print.ownFragments() < MIN_OWN_FRAGMENTS);
    return search.pairs();
  }

  private List<SimilarPair> pairs() {
    List<List<String>> sameCode = groups(Fingerprint::code);
    sameCode.forEach(group -> pairUp(group, this::sameCode));
    nearCopies(sameCode);
    groups(Fingerprint::accesses).stream()
        .filter(group -> print(group.get(0)).accesses().count() > 0)
        .forEach(group -> pairUp(group, (first, second) -> sameAccesses(first)));
    return reasons.entrySet().stream()
        .map(pair -> new SimilarPair(pair.getKey().get(0), pair.getKey().get(1), pair.getValue()))
        .toList();
  }

  private String sameCode(Fingerprint first, Fingerprint second) {
    return first.text() == second.text()
        ? "the same code, letter for letter"
        : "the same code" + IGNORING;
  }

  private static String sameAccesses(Fingerprint both) {
    return "the very same " + Wording.grouped(both.accesses().count()) + " memory accesses";
  }

  private void nearCopies(List<List<String>> sameCode) {
    List<NearCopies.Match> matches =
        NearCopies.among(
            sameCode.stream().map(group -> print(group.get(0)).sampledFragments()).toList());
    for (NearCopies.Match match :
        matches.stream()
            .sorted(Comparator.comparing(NearCopies.Match::percent).reversed())
            .toList()) {
      String reason =
          "about " + match.percent() + "% of the shorter one's own code is the same" + IGNORING;
      for (String one : paired(sameCode.get(match.first()))) {
        paired(sameCode.get(match.second())).forEach(other -> add(one, other, reason));
      }
    }
  }

  private static List<String> paired(List<String> group) {
    return group.size() > MAX_GROUP_PAIRED_FULLY ? group.subList(0, 1) : group;
  }

  private List<List<String>> groups(Function<Fingerprint, Object> key) {
    Map<Object, List<String>> groups = new LinkedHashMap<>();
    handIns.forEach(
        (id, print) -> groups.computeIfAbsent(key.apply(print), k -> new ArrayList<>()).add(id));
    return List.copyOf(groups.values());
  }

  private void pairUp(List<String> group, BiFunction<Fingerprint, Fingerprint, String> reason) {
    boolean large = group.size() > MAX_GROUP_PAIRED_FULLY;
    for (int i = 0; i < (large ? 1 : group.size()); i++) {
      for (String second : group.subList(i + 1, group.size())) {
        String why = reason.apply(print(group.get(i)), print(second));
        add(group.get(i), second, large ? why + " (a group of " + group.size() + ")" : why);
      }
    }
  }

  private void add(String one, String other, String reason) {
    reasons.merge(
        Stream.of(one, other).sorted().toList(),
        reason,
        (earlier, later) -> earlier + "; " + later);
  }

  private Fingerprint print(String id) {
    return requireNonNull(handIns.get(id));
  }
}
