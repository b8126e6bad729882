package allocgrade.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** The expected text is spelled out, so that a run on any JDK checks it against all others. */
class RepeatabilityTest {
  private static final String MEMBERS =
      """
      enum Kind { A, B, C, D, E }
      record Key(Kind kind, int[] cells) {}
      static class Node { int id; Node(int id) { this.id = id; } public String toString() { return "n" + id; } }
      interface Hashed { int hashCode(); void printStackTrace(); }
      static class Odd extends Exception implements Hashed {}
      static class ByKind extends HashMap<Kind, Integer> {}
      Map<Policy, Integer> byPolicy = new HashMap<>();
      Map<Integer, Integer> byNumber = new HashMap<>();
      static void say(Object... all) { for (Object one : all) System.out.print(one + " "); }
      """;

  private static final List<String[]> CASES =
      """
      say(System.nanoTime(), System.nanoTime(), System.currentTimeMillis(), java.time.Instant.now()); | 1000000 2000000 1700000000003 2023-11-14T22:13:20.004Z
      say(new Random().nextInt(99), new Random() {}.nextInt(99), (int) (99 * Math.random())); | 20 6 31
      say(java.util.concurrent.ThreadLocalRandom.current().nextInt(5, 99), new SplittableRandom().nextInt(99)); | 33 61
      List<Integer> all = new ArrayList<>(List.of(1, 2, 3, 4)); Collections.shuffle(all); say(all); | [3, 4, 1, 2]
      say(new Object().hashCode(), new int[0].hashCode(), System.identityHashCode(this), hashCode()); | 506952113 1013904226 1520856339 1520856339
      say(Kind.A.hashCode(), new Key(Kind.B, null).hashCode(), Objects.hash(Kind.C), List.of(Kind.C).hashCode()); | 65 2046 98 98
      say(new Object(), new int[0], this, (Runnable) () -> {}, List.of(new int[0], new Object())); | java.lang.Object@... [I@... Heap@5aa66d13 Heap$$Lambda@... [[I@..., java.lang.Object@...]
      Set<Node> all = new HashSet<>(); for (int i = 0; i < 5; i++) all.add(new Node(i)); say(all); | [n4, n2, n0, n3, n1]
      for (Policy p : Policy.values()) byPolicy.put(p, 0); say(byPolicy.keySet()); | [FIRST_FIT, NEXT_FIT, BEST_FIT, WORST_FIT]
      for (int key : new int[] {3, 1, 2}) byNumber.put(key, 0); say(byNumber.keySet()); | [1, 2, 3]
      var all = new ByKind(); for (Kind k : Kind.values()) all.put(k, 0); say(all.keySet()); | [A, B, C, D, E]
      say(new HashSet<>(List.of(Kind.values())), Stream.of(Kind.values()).collect(Collectors.toSet())); | [A, B, C, D, E] [A, B, C, D, E]
      say(Stream.of(Kind.values()).collect(Collectors.groupingBy(k -> k)).keySet()); | [A, B, C, D, E]
      say(Set.of(5, 3, 9, 1), Map.of(5, 0, 3, 0, 9, 0), Set.copyOf(List.of(5, 3, 9, 3))); | [5, 3, 9, 1] {5=0, 3=0, 9=0} [5, 3, 9]
      say(Stream.of(5, 3, 9).collect(Collectors.toUnmodifiableMap(k -> k, k -> 0))); | {5=0, 3=0, 9=0}
      say(String.format("%,.1f", 1234.5), "i".toUpperCase(), "é".getBytes().length); | 1,234.5 I 2
      try { List.of().get(0); } catch (Exception e) { say(e.getMessage(), new Error(e).getMessage().length() < 45); } | (message from the JDK) true
      try { int[] a = null; a[0]++; } catch (NullPointerException e) { say(e, e.getMessage(), e.getStackTrace().length); } | java.lang.NullPointerException (message from the JDK) 1
      ((Hashed) new Odd()).printStackTrace(); | Heap$Odd at Heap.allocate(Heap.java:20)
      """
          .lines()
          .map(line -> line.split(" \\| ", -1))
          .toList();

  @Test
  void everyRunPrintsTheSameWhateverTheHost() {
    Trial trial = Trial.ofCases(CASES.stream().map(pair -> pair[0]).toList(), MEMBERS);
    Locale host = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      for (int round = 0; round < 2; round++) {
        for (int i = 0; i < CASES.size(); i++) {
          int before = trial.subject.output().length();
          trial.value(i);
          String printed = trial.subject.output().substring(before).replaceAll("\\s+", " ").strip();
          assertThat(printed).as(CASES.get(i)[0]).isEqualTo(CASES.get(i)[1]);
        }
      }
    } finally {
      Locale.setDefault(host);
    }
  }
}
