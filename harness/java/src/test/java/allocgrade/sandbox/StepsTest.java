package allocgrade.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.SourceLocation;
import allocgrade.meter.Meter;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StepsTest {
  private static final Map<String, Integer> STEPS_BY_CODE =
      Map.of(
          "for (int i = 0; i < 10; i++) {}", 10,
          "int i = 0; while (i++ < 10) { if (i % 2 == 0) { n++; } }", 10,
          "int i = 0; do { i++; } while (i < 10);", 9,
          "int i = 0; while (i++ < 10) { switch (i) { case 1: case 2: case 3: n++; } }", 10,
          "o: for (int i = 0; i < 3; i++) for (int j = 0; ; j++) if (j == 2) continue o;", 9,
          "for (int x : List.of(1, 2, 3)) { try { n = 1 / 0; } catch (Exception e) {} }", 3,
          "down(0); down(0); Optional.of(1).map(i -> i).filter(i -> i > 0);", 0,
          "System.out.println(\"at \" + n); System.err.printf(\"%d%n\", n);", 0);

  private static final List<String> ENDLESS =
      List.of(
          "while (true) {}",
          "while (true) { System.out.println(\"again \" + n); System.out.printf(\"%d\", n); }",
          "while (true) { try { while (n >= 0) {} } catch (Throwable t) {} }",
          "try { while (n >= 0) {} } finally { while (n >= 0) {} }",
          "try { while (n >= 0) {} } finally { return 1; }",
          "while (true) { synchronized (this) { n++; } }",
          "while (true) { try { throw new Exception(); } catch (Exception e) {} }",
          "Stream.generate(() -> 1).forEach(x -> {});",
          "Stream.generate(Math::random).count();",
          "while (true) { n += new byte[1 << 20].length; }",
          "for (;;) { n = accessor(n); }");

  @Test
  void aStepIsALoopIterationAndCallsAreFree() {
    List<String> code = STEPS_BY_CODE.keySet().stream().sorted().toList();
    Trial trial = Trial.ofCases(code, "void down(int n) { if (n > 0) down(n - 1); }");

    for (int i = 0; i < code.size(); i++) {
      Trial.Outcome outcome = trial.run(i);
      assertThat(outcome.finding()).isNull();
      assertThat(outcome.steps()).as(code.get(i)).isEqualTo((long) STEPS_BY_CODE.get(code.get(i)));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int b = 0; while (!fits(b)) b = after(b); return b;",
        "return find(0);",
        "return test(0);",
        "return even(0);",
        "return Stream.iterate(0, this::after).filter(this::fits).findFirst().get();",
        "return IntStream.iterate(0, b -> b < 999, b -> after(b)).map(b -> b).filter(b -> fits(b)).findFirst().getAsInt();",
        "int[] at = {0}; IntStream.rangeClosed(0, 100).forEach(b -> { if (fits(b)) at[0] = b; }); return at[0];",
        "int[] at = {0}; new Walk().forEachRemaining(b -> at[0] = b); return at[0];",
        "Iterable<Integer> all = Walk::new; for (int b : all) if (fits(b)) return b;",
        "IntPredicate good = b -> fits(b); int b = 0; while (!good.test(b)) b++; return b;",
        "IntUnaryOperator[] f = {null}; f[0] = b -> fits(b) ? b : f[0].applyAsInt(b + 1); return f[0].applyAsInt(0);",
        "Integer[] all = new Integer[101]; Arrays.setAll(all, b -> b); return all[100];",
        "return new BitSet() { int b; public void set(int i) { if (!fits(b)) { b++; set(i, true); } } int run() { set(0); return b; } }.run();",
        "return Collections.max(IntStream.rangeClosed(0, 100).boxed().toList(), (a, b) -> a - b);"
      })
  void aSearchCostsTheSameHoweverItIsWritten(String search) {
    Trial trial =
        Trial.ofCases(
            List.of(search),
            """
            boolean fits(int b) { return b == 100; }
            int after(int b) { return b + 1; }
            int find(int b) { return fits(b) ? b : find(after(b)); }
            int test(int b) { return fits(b) ? b : advance(b); }
            int advance(int b) { return test(after(b)); }
            int even(int b) { return Optional.of(b).filter(this::fits).orElseGet(() -> even(b + 1)); }
            class Walk implements Iterator<Integer> { int b;
              public boolean hasNext() { return b <= 100; } public Integer next() { return b++; } }
            """);

    Trial.Outcome outcome = trial.run(0);

    assertThat(outcome.value()).isEqualTo(100);
    assertThat(outcome.steps()).isBetween(99L, 101L);
  }

  @Test
  void aHelperOfTheSameNameInAnotherClassIsFree() {
    Trial trial =
        Trial.of(
            """
            static class Arena { int allocate(int n) { return List.of(n).get(0); } }
            public int allocate(int n) { return new Arena().allocate(n) + new Arena().allocate(n); }
            """);

    assertThat(trial.run(1).steps()).isZero();
  }

  @Test
  void everyEndlessLoopIsStoppedAtItsOwnLine() {
    Trial trial = Trial.ofCases(ENDLESS, "int accessor(int n) { return n; }");

    for (int i = 0; i < ENDLESS.size(); i++) {
      Finding finding = trial.run(i).finding();
      assertThat(finding.kind()).as(ENDLESS.get(i)).isEqualTo(FindingKind.STEP_LIMIT);
      assertThat(finding.location()).isEqualTo(new SourceLocation("src/Heap.java", i + 2));
    }
    assertThat(trial.subject.taintedJvm()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"static { spin(); }", "public Heap() { spin(); }"})
  void aLoopBeforeInitIsStoppedInEveryRun(String member) {
    Trial trial =
        Trial.of(
            member
                + "\nstatic void spin() { for (;;); }\n public int allocate(int n) { return 0; }");

    Trial.Outcome first = trial.run(0);

    assertThat(first.finding().kind()).isEqualTo(FindingKind.STEP_LIMIT);
    assertThat(first.line()).isEqualTo(2);
    assertThat(trial.run(0)).isEqualTo(first);
  }

  @Test
  void deepRecursionWorksAndEndlessRecursionIsStoppedAtTheCall() {
    Trial trial =
        Trial.of(
            """
            public int allocate(int n) { return n == -2 ? stubborn() : n == -3 ? streamed() : walk(n); }
            int walk(int n) {
              if (n == 0) return 0;
              return 1 + walk(n - 1);
            }
            int stubborn() { try { return stubborn(); } catch (StackOverflowError e) { return 0; } }
            int streamed() { return Stream.of(1).flatMap(x -> Stream.of(streamed())).toList().size(); }
            """);

    assertThat(trial.value(19_000)).isEqualTo(19_000);
    assertThat(IntStream.of(-1, -2, -3).mapToObj(trial::run))
        .extracting(outcome -> outcome.finding().rule(), Trial.Outcome::line)
        .containsExactly(tuple(Meter.UNWIND, 4), tuple(Meter.UNWIND, 6), tuple(Meter.UNWIND, 7));
    assertThat(trial.subject.taintedJvm()).isFalse();
  }

  @Test
  void caughtExceptionsLeaveNoDepthBehind() {
    Trial trial =
        Trial.of(
            """
            static final RuntimeException STOP = new RuntimeException();
            public int allocate(int n) {
              for (int i = 0; i < 300; i++) { try { sink(100); } catch (RuntimeException e) { n++; } }
              return n;
            }
            void sink(int n) { if (n == 0) throw STOP; sink(n - 1); }
            """);

    assertThat(trial.value(0)).isEqualTo(300);
  }

  @Test
  void theReturnSiteIsTheLastReturnOrElseTheFirstLine() {
    Trial trial =
        Trial.of(
            """
            public int allocate(int n) {
              if (n == 0) throw new IllegalStateException();
              if (n == 1) return 8;
              return NO_MEMORY;
            }
            """);

    assertThat(IntStream.of(1, 2, 0))
        .map(
            n -> {
              trial.run(n);
              return trial.subject.returnSite("allocate").line();
            })
        .containsExactly(3, 4, 2);
    assertThat(trial.subject.returnSite("holes")).isNull();
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_21)
  void patternSwitchesWork() {
    String source =
        Trial.heap(
            """
            sealed interface Block permits Used, Kind {}
            record Used(int size) implements Block {}
            enum Kind implements Block { FREE, EDGE }
            public int allocate(int n) {
              Block block = n > 0 ? new Used(n) : Kind.EDGE;
              return switch (block) {
                case Used(int size) when size > 8 -> 1;
                case Used used -> 2;
                case Kind.FREE -> 3;
                case Kind.EDGE -> List.of(4, 5).reversed().getLast();
              };
            }
            """);
    Trial trial = new Trial(Trial.compile(List.of(), source), "Heap");

    Trial renamed =
        new Trial(
            Trial.compile(List.of(), "package allocgrade.lab; " + source), "allocgrade.lab.Heap");
    assertThat(IntStream.of(9, 1, 0).map(trial::value)).containsExactly(1, 2, 4);
    assertThat(IntStream.of(9, 1, 0).map(renamed::value)).containsExactly(1, 2, 4);
  }
}
