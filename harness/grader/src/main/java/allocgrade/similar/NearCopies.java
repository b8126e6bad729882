package allocgrade.similar;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds programs that share most of their fragments. Each is compared with a bounded number of
 * others, chosen through an index of the fragments, so the time grows with the class and not with
 * its square.
 */
final class NearCopies {
  private static final int MIN_PERCENT = 70;
  private static final int MIN_SHARED = 120 / Fingerprint.SAMPLING;

  /** A fragment is common property if more than this many programs have it, and over a third. */
  private static final int MAX_HOLDERS = 10;

  /** How many earlier holders of a fragment get a vote, and how many winners are compared. */
  private static final int CANDIDATES = 5;

  /** Each is a fragment in the high half and a program's index in the low half; sorted. */
  private final long[] index;

  private final List<int[]> programs;

  /** Two programs by index, and the share of the shorter one that the other has too. */
  record Match(int first, int second, int percent) {}

  private NearCopies(List<int[]> all) {
    index =
        IntStream.range(0, all.size())
            .boxed()
            .flatMapToLong(i -> IntStream.of(all.get(i)).mapToLong(hash -> entry(hash, i)))
            .sorted()
            .toArray();
    int common = Math.max(MAX_HOLDERS, all.size() / 3);
    programs =
        all.stream()
            .map(own -> IntStream.of(own).filter(hash -> holders(hash) <= common).toArray())
            .toList();
  }

  /** Takes each program as its sorted fragments. */
  static List<Match> among(List<int[]> programs) {
    NearCopies search = new NearCopies(programs);
    return IntStream.range(0, programs.size()).boxed().flatMap(search::matchesOf).toList();
  }

  private Stream<Match> matchesOf(int program) {
    Map<Integer, Integer> votes = new TreeMap<>();
    for (int hash : programs.get(program)) {
      int own = position(entry(hash, program));
      for (int at = Math.max(position(entry(hash, 0)), own - CANDIDATES); at < own; at++) {
        votes.merge((int) index[at], 1, Integer::sum);
      }
    }
    return votes.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .limit(CANDIDATES)
        .flatMap(vote -> compare(vote.getKey(), program).stream());
  }

  private Optional<Match> compare(int first, int second) {
    int[] one = programs.get(first);
    int[] other = programs.get(second);
    long shared = IntStream.of(one).filter(hash -> Arrays.binarySearch(other, hash) >= 0).count();
    int percent = (int) (100 * shared / Math.min(one.length, other.length));
    return shared >= MIN_SHARED && percent >= MIN_PERCENT
        ? Optional.of(new Match(first, second, percent))
        : Optional.empty();
  }

  private int holders(int hash) {
    return position(entry(hash, Integer.MAX_VALUE)) - position(entry(hash, 0));
  }

  private int position(long entry) {
    int found = Arrays.binarySearch(index, entry);
    return found >= 0 ? found : -found - 1;
  }

  private static long entry(int hash, int program) {
    return ((long) hash << Integer.SIZE) | program;
  }
}
