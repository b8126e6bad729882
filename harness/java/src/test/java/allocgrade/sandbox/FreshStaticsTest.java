package allocgrade.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FreshStaticsTest {
  @Test
  void everyRunSeesFreshStaticsInTheSameClasses() throws Throwable {
    Trial trial =
        Trial.of(
            """
            enum Kind { FREE(x -> x), USED(x -> -x) {};
              final IntUnaryOperator sign; Kind(IntUnaryOperator sign) { this.sign = sign; } }
            interface Layout { int HEADER = 4; }
            static int calls;
            static final int[] TABLE = new int[4];
            static { for (int i = 0; i < 4; i++) TABLE[i] = i; }
            static class Ids { private static int next = 10; }
            public int allocate(int n) {
              assert n < 0;
              switch (Kind.USED) { case USED: n += Layout.HEADER; default: }
              return n + ++calls + TABLE[3]++ + Ids.next++;
            }
            """);

    Trial.Outcome first = trial.run(0);

    assertThat(first.value()).isEqualTo(18);
    assertThat(first.steps()).isEqualTo(4);
    assertThat(trial.run(0)).isEqualTo(first);
    assertThat(trial.subject.newInstance()).hasSameClassAs(trial.subject.newInstance());
  }

  @Test
  void classesAreInitialisedLazilyAndInJavasOrder() {
    Trial trial =
        Trial.of(
            """
            static int log;
            static int note(int digit) { return log = 10 * log + digit; }
            static class Base { static int shared = note(1); }
            static class Derived extends Base { static { note(2); } Derived(int x) { note(4); } }
            static class Plain extends Derived { Plain() { super(0); } static void touch() {} }
            public int allocate(int n) {
              switch (n) {
                case 1 -> new Derived(note(3));
                case 2 -> n = Derived.shared;
                case 3 -> { Runnable later = Plain::touch; note(3); later.run(); }
                default -> {}
              }
              return log;
            }
            """);

    assertThat(IntStream.of(1, 0, 2, 3, 1).map(trial::value))
        .containsExactly(1234, 0, 1, 312, 1234);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "enum S { ONE; int n; static int next() { return ++ONE.n; } }",
        "enum S { ONE; static int n; static int next() { return ++n; } }",
        "enum S { ONE; final int[] n = {0}; static int next() { return ++ONE.n[0]; } }",
        "enum S { ONE { int n; int up() { return ++n; } }; abstract int up();"
            + " static int next() { return ONE.up(); } }",
        "interface S { int[] N = {0}; static int next() { return ++N[0]; } }",
        "record S() { static int n; static int next() { return ++n; } }"
      })
  void stateInEnumsInterfacesAndRecordsIsFreshToo(String holder) {
    Trial trial = Trial.of(holder + " public int allocate(int n) { return S.next(); }");

    Trial.Outcome first = trial.run(0);

    assertThat(first.value()).isEqualTo(1);
    assertThat(trial.run(0)).isEqualTo(first);
  }

  @Test
  void aFailingInitialiserFailsTheSameWayInEveryRun() {
    Trial trial =
        Trial.of(
            """
            static class Table {
              static int[] sizes = new int[-1];
            }
            public int allocate(int n) { return Table.sizes.length; }
            """);

    Trial.Outcome first = trial.run(0);

    assertThat(first.finding().actual()).isEqualTo("NegativeArraySizeException");
    assertThat(first.line()).isEqualTo(2);
    assertThat(trial.run(0)).isEqualTo(first);
  }
}
