package allocgrade.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.spi.Allocator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each expression must give in the sandbox what it gives in a plain class loader. */
class OrdinaryJavaTest {
  private static final String MEMBERS =
      """
      enum Kind { FREE(1) { int weight() { return 7; } }, USED(2);
        final int bit; Kind(int bit) { this.bit = bit; } int weight() { return bit; } }
      sealed interface Shape permits Span, Dot {}
      record Span(int start, long size, String name, double load) implements Shape {}
      record Dot() implements Shape {}
      interface Sized { int size(); default Supplier<String> text() { return this::toString; } }
      static class Blocks extends ArrayList<Integer> implements Sized {}
      class Inner implements Cloneable, Iterable<Integer> { int x = 3;
        Inner copy() throws Exception { return (Inner) super.clone(); }
        public Iterator<Integer> iterator() { return List.of(1, 2).iterator(); } }
      static class Full extends RuntimeException { Full(String m) { super(m); }
        public String getMessage() { return "!" + super.getMessage(); } }
      static class Lazy { static int made = 5; Lazy(int x) { made += x; } }
      static class Closer implements AutoCloseable { public void close() { Lazy.made++; } }
      static synchronized long sum(long... all) { long s = 0; for (long x : all) s += x; return s; }
      static Object guarded(Object lock) { synchronized (lock) { try { return 1 / lock.toString().length(); }
        catch (ArithmeticException e) { return "zero"; } finally { Lazy.made++; } } }
      """;

  private static final List<String> EXPRESSIONS =
      """
      "a" + n + 'c' + 1.5 + null + new Span(1, 2, "s", 0.5) + Kind.USED
      String.format("%5d|%s|%x|%.2f", 3, List.of(1), 255, 1.0 / 3) + "%d".formatted(4)
      "Ab,c".toUpperCase().toLowerCase().split(",").length + "x".repeat(3).strip() + "é".length()
      new StringBuilder("ab").append(1).append(Kind.FREE).insert(0, 'x').reverse().length()
      IntStream.range(0, 31).map(i -> (int) Math.ceil(Math.log(1 << i) / Math.log(2))).boxed().toList()
      Math.pow(2, 20) + Math.floorMod(-3, 8) + Integer.highestOneBit(77) + Long.bitCount(255L)
      new TreeMap<>(Map.of(1, "a", 5, "b")).floorEntry(4).getValue() + Set.of(1, 2, 3).contains(2)
      Stream.of(3, 1, 2).sorted(Comparator.comparing(Integer::intValue).reversed()).map(String::valueOf).collect(Collectors.joining())
      Stream.of(9, 1, 20, 1).collect(Collectors.groupingBy(x -> x, Collectors.counting()))
      Stream.of(9, 1, 5).collect(Collectors.toMap(x -> x, x -> 2 * x)) + "" + Stream.of(9, 1).collect(Collectors.toSet())
      new HashSet<>(List.of(9, 3, 7, 1))
      Stream.of(1, 2).map(Lazy::new).count() + Stream.of("a").toArray(String[]::new).length
      Stream.generate(ArrayList<Integer>::new).limit(2).map(List::size).reduce(0, Integer::sum)
      new Span(1, 2, "s", 0.5).hashCode() + " " + new Dot().equals(new Dot()) + new Dot().hashCode()
      switch (Kind.valueOf("FREE")) { case FREE -> Kind.FREE.weight(); case USED -> 0; }
      switch (Policy.BEST_FIT) { case BEST_FIT -> "best"; default -> "other"; }
      switch ("b" + n) { case "a" -> 1; default -> 2; }
      new Lazy(switch (n) { default -> { int s = 0; for (int i = 0; i < 3; i++) s += i; yield s; } }).getClass().getSimpleName()
      new Hole(n > 3 ? 1 : 2, switch (n) { default -> { try { yield 1 / 0; } catch (Exception e) { yield 4; } } })
      EnumSet.allOf(Kind.class) + "" + new EnumMap<>(Map.of(Kind.USED, 1)) + Policy.values().length
      ((Shape) new Dot()) instanceof Span s ? s.start() : -1
      Optional.of(4).filter(x -> x > 1).map(x -> x + 1).orElseThrow() + BitSet.valueOf(new long[] {6}).nextSetBit(0)
      java.math.BigInteger.TWO.pow(70).add(java.math.BigInteger.ONE) + "" + new java.math.BigDecimal("1.50")
      java.nio.ByteBuffer.allocate(8).order(java.nio.ByteOrder.LITTLE_ENDIAN).putInt(258).flip().get()
      new java.util.concurrent.atomic.AtomicInteger(4).incrementAndGet()
      new java.util.concurrent.ConcurrentHashMap<>(Map.of(1, 2)).keySet().stream().count()
      new Blocks().size() + ((Sized) new Blocks()).text().get() + ((Sized) new Blocks()).hashCode()
      new Inner().copy().x + StreamSupport.stream(new Inner().spliterator(), false).count()
      new Full("no room").getMessage() + new Full("x") + new IllegalStateException("mine")
      sum(1, 2, 3) + "" + guarded("") + guarded("a")
      switch (n) { default -> { try (Closer c = new Closer()) { assert n < 0 : "off"; yield 1; } } }
      Arrays.deepToString(new int[2][3]) + new Span[2][1][].length + Arrays.toString(new int[] {1}.clone())
      Objects.hash(1, "a", null) + Objects.toString(null) + Objects.requireNonNull("a", "b") + List.of(1, 2).hashCode()
      new Random(7).nextInt(100) + new PriorityQueue<>(List.of(3, 1)).poll() + new ArrayDeque<>(List.of(1)).pop()
      Stream.of(1, 2).map(new StringBuilder()::append).count() + new java.text.DecimalFormat("0.0").format(2).length()
      """
          .lines()
          .toList();

  @ParameterizedTest
  @ValueSource(strings = {"inline", "indyWithConstants"})
  void givesWhatPlainJavaGives(String concatenation) throws Exception {
    StringBuilder source = new StringBuilder("public Object plain(int n) throws Exception {");
    for (int i = 0; i < EXPRESSIONS.size(); i++) {
      source.append("if (n == " + i + ") return " + EXPRESSIONS.get(i) + ";\n");
    }
    source.append(
        """
        return null; }
        public int allocate(int n) {
          try { return String.valueOf(plain(n)).hashCode(); } catch (Exception e) { throw new Error(e); }
        }
        """);
    Map<String, byte[]> classes =
        Trial.compile(List.of("-XDstringConcat=" + concatenation), Trial.heap(source + MEMBERS));
    Trial trial = new Trial(classes, "Heap");
    Allocator plain =
        (Allocator) plainLoader(classes).loadClass("Heap").getConstructor().newInstance();

    for (int i = 0; i < EXPRESSIONS.size(); i++) {
      Trial.Outcome outcome = trial.run(i);
      assertThat(outcome.finding()).as(EXPRESSIONS.get(i)).isNull();
      assertThat(outcome.value()).as(EXPRESSIONS.get(i)).isEqualTo(plain.allocate(i));
    }
  }

  private static ClassLoader plainLoader(Map<String, byte[]> classes) {
    ClassLoader loader =
        new ClassLoader(Allocator.class.getClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            byte[] bytes = classes.get(name);
            return bytes == null
                ? super.findClass(name)
                : defineClass(name, bytes, 0, bytes.length);
          }
        };
    loader.clearAssertionStatus();
    return loader;
  }
}
