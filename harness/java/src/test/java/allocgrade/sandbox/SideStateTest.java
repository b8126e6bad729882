package allocgrade.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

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
        kept = java.math.BigInteger.ONE.shiftLeft(32_000);
        BitSet bits = new BitSet(); bits.set(32_000); kept = bits;
        kept = new Exception(new Exception("x".repeat(2000)));
        kept = java.util.regex.Pattern.compile("").matcher("x".repeat(2000));
        kept = new java.text.DecimalFormat("x".repeat(2000) + "0");
        """
            .lines()
            .toList();
    Trial trial = Trial.ofCases(places, MEMBERS);

    for (int i = 0; i < places.size(); i++) {
      assertThat(trial.sideStateAfter(i)).as(places.get(i)).isBetween(4000L, 9000L);
    }
  }
}
