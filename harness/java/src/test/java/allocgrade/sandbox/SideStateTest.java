package allocgrade.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.finding.Finding;
import allocgrade.meter.SideState;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SideStateTest {
  /** The allocator itself, with its one field, and the static field. */
  private static final int BASE_BYTES = 24 + 4;

  private static final String MEMBERS =
      """
      Object kept; static Object shared; static final int CONSTANT = 4;
      static class Link { Link next; long size; Link(Link next) { this.next = next; } }
      static class Unused { static int[] table = new int[1000]; }
      static class Endless extends AbstractList<Integer> {
        int[] cells = new int[1000];
        public Integer get(int i) { while (true) {} } public int size() { while (true) {} } }
      static class Broken { static int[] table = new int[1000]; static { table[-1]++; } }
      enum Single { ONE; int[] cells = new int[1000]; }
      interface Holder { int[] CELLS = new int[1000]; }
      """;

  @Test
  void aTypicalAllocatorIsFarUnderOneKibibyte() {
    Trial trial =
        Trial.of(
            """
            enum Mode { FAST, TIGHT }
            int a, b, c, d, e, f, g, h, i, j, k, l;
            int[] heads = new int[16]; Policy policy = Policy.BEST_FIT; Mode mode = Mode.FAST;
            Object console = System.out;
            public int allocate(int n) { return hashCode(); }
            """);

    assertThat(trial.sideStateAfter(0)).isEqualTo(80 + 80);
  }

  @Test
  void objectsCostWhatTheModelSays() {
    Map<String, Integer> bytesByCode = new LinkedHashMap<>();
    bytesByCode.put("", 0);
    bytesByCode.put("kept = shared = new byte[9];", 32);
    bytesByCode.put("kept = \"12345678\";", 32);
    bytesByCode.put("kept = new Hole(1, 2);", 24);
    bytesByCode.put("kept = new ArrayList<>(List.of(1000, 2000));", 32 + 2 * (4 + 16));
    bytesByCode.put("var m = new TreeMap<>(Map.of(1000, 2000)); m.keySet(); kept = m;", 96);
    bytesByCode.put("kept = new HashMap<>(Map.of(1000, 2000, 3000, 4000));", 32 + 2 * 64);
    bytesByCode.put("for (int i = 0; i < 99_000; i++) kept = new Link((Link) kept);", 99_000 * 32);
    Trial trial = Trial.ofCases(List.copyOf(bytesByCode.keySet()), MEMBERS);

    assertThat(IntStream.range(0, bytesByCode.size()))
        .map(i -> (int) trial.sideStateAfter(i) - BASE_BYTES)
        .containsExactlyElementsOf(bytesByCode.values());
  }

  @Test
  void thereIsNoHidingPlace() {
    List<String> places =
        """
        shared = new int[1000];
        n = Unused.table[0];
        Single.ONE.cells[0]++;
        Holder.CELLS[0]++;
        int[] cells = new int[1000]; kept = (IntSupplier) () -> cells[0];
        int[] cells = new int[1000]; kept = new TreeSet<Integer>(Comparator.comparing(i -> cells[i]));
        kept = Collections.unmodifiableList(new Endless());
        kept = new ArrayList<>(List.of(new int[1000], 1)).subList(0, 0);
        kept = new HashMap<>(Map.of(1, new int[1000])).keySet().iterator();
        kept = Optional.of(new java.util.concurrent.atomic.AtomicReference<>(new int[1000]));
        kept = Stream.of(1, new int[1000]);
        kept = java.nio.ByteBuffer.allocate(4000).slice(0, 1).asIntBuffer();
        kept = new StringBuilder("x".repeat(4000));
        kept = new ArrayList<>(Collections.nCopies(1000, Map.entry(1, 2)));
        List<Object> sparse = new ArrayList<>(Arrays.asList(new Object[999])); sparse.add(1); kept = sparse;
        "x".repeat(2000).intern();
        try { n = Broken.table[0]; } catch (Error e) {}
        int[] cells = new int[1000]; kept = new Object() { int first() { return cells[0]; } };
        kept = Long.toBinaryString(-1).repeat(32);
        kept = new int[10][100];
        kept = java.math.BigInteger.ONE.shiftLeft(32_000);
        BitSet bits = new BitSet(); bits.set(32_000); kept = bits;
        kept = new Exception(new Exception("x".repeat(2000)));
        kept = java.util.regex.Pattern.compile("").matcher("x".repeat(2000));
        kept = new java.text.DecimalFormat("x".repeat(2000) + "0");
        """
            .lines()
            .toList();
    List<String> cases = new ArrayList<>(places);
    cases.add("");
    Trial trial = Trial.ofCases(cases, MEMBERS);

    for (int i = 0; i < places.size(); i++) {
      assertThat(trial.sideStateAfter(places.size())).isEqualTo(BASE_BYTES);
      trial.callAgain(i);
      assertThat(trial.sideState().bytes()).as(places.get(i)).isBetween(4000L, 9000L);
    }
  }

  @Test
  void theFindingNamesTheLargestFieldsAndPointsAtTheFirst() {
    Trial trial =
        Trial.of(
            """
            Index index = new Index(); static long[] map = new long[8]; byte[] few = new byte[1];
            static class Index {
              int[] heads = new int[352];
              List<int[]> spare = new ArrayList<>(List.of(new int[20])); }
            public int allocate(int n) { return 0; }
            """);
    trial.value(0);

    Finding finding = trial.sideState().describe();

    assertThat(finding.message())
        .endsWith(
            "Heap.Index.heads (1424 bytes), Heap.Index.spare (132 bytes), Heap.map (84 bytes).");
    assertThat(finding.location().line()).isEqualTo(3);
  }

  @Test
  void anAllocatorThatMakesNoObjectIsMeasuredOnce() {
    Trial trial =
        Trial.of(
            "int[] heads = new int[8]; public int allocate(int n) { return heads[n] += Math.max(n, 1); }");
    trial.value(0);
    SideState first = trial.sideState();

    trial.callAgain(1);

    assertThat(trial.sideState()).isSameAs(first);
  }
}
