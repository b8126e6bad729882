package allocgrade.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class WireTest {
  enum Colour {
    RED,
    GREEN
  }

  sealed interface Shape {}

  record Dot() implements Shape {}

  record Group(List<Shape> members) implements Shape {}

  record Everything(
      boolean flag,
      int small,
      long large,
      double real,
      @Nullable Integer boxed,
      BigDecimal points,
      String text,
      Colour colour,
      Map<String, List<Double>> series,
      Shape shape) {}

  record Table(Map<String, Integer> cells) {}

  record Count(int value) {}

  public record Digit(int value) {
    public Digit {
      Objects.checkIndex(value, 10);
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  record Blob(byte[] bytes) {}

  private static final Everything SAMPLE =
      new Everything(
          true,
          Integer.MIN_VALUE,
          Long.MAX_VALUE,
          -0.1,
          null,
          new BigDecimal("71.50"),
          "Zoë 堆 \uD83D\uDE00 \uFFFD",
          Colour.GREEN,
          Map.of("b", List.of(1.0, Double.NaN), "a", List.of()),
          new Group(List.of(new Dot(), new Group(List.of()))));

  @Test
  void everyKindOfValueComesBackEqual() {
    assertThat(Wire.decode(Wire.encode(SAMPLE), Everything.class)).isEqualTo(SAMPLE);
    assertThat(Wire.decode(Wire.encode(new Dot(), Shape.class), Shape.class)).isEqualTo(new Dot());
    assertThat(Wire.decode(Wire.encode(new Blob(new byte[] {1, -2})), Blob.class).bytes())
        .containsExactly(1, -2);
  }

  @Test
  void aMapsOrderDoesNotChangeItsBytes() {
    Map<String, Integer> rising = new TreeMap<>(Map.of("a", 1, "b", 2, "c", 3));
    Map<String, Integer> falling = new TreeMap<>(rising).descendingMap();

    assertThat(Wire.encode(new Table(falling))).isEqualTo(Wire.encode(new Table(rising)));
    assertThat(Wire.decode(Wire.encode(new Table(falling)), Table.class).cells().keySet())
        .containsExactly("a", "b", "c");
  }

  private record Names(Set<String> all) {}

  @Test
  void aSetsOrderDoesNotChangeItsBytes() {
    Names falling = new Names(new TreeSet<>(Set.of("a", "b", "c")).descendingSet());

    assertThat(Wire.encode(falling)).isEqualTo(Wire.encode(new Names(Set.of("b", "a", "c"))));
    assertThat(Wire.decode(Wire.encode(falling), Names.class).all()).containsExactly("a", "b", "c");
  }

  @Test
  void aDecodedMapFindsItsKeysAndCannotBeChanged() {
    Map<String, Integer> cells =
        Wire.decode(Wire.encode(new Table(Map.of("b", 2, "d", 4))), Table.class).cells();

    assertThat(cells).containsEntry("b", 2).containsEntry("d", 4).doesNotContainKeys("a", "c", "e");
    assertThatThrownBy(() -> cells.put("a", 1)).isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(cells::clear).isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void bytesThatAreCutShortOrRunOnAreRefused() {
    byte[] whole = Wire.encode(SAMPLE);
    for (int length = 0; length < whole.length + 3; length++) {
      if (length != whole.length) {
        assertMalformed(Arrays.copyOf(whole, length), Everything.class);
      }
    }
  }

  @Test
  void damagedBytesRaiseNothingButMalformedData() {
    Random random = new Random(1);
    for (int round = 0; round < 5000; round++) {
      byte[] bytes = Wire.encode(SAMPLE);
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      Throwable thrown = catchThrowable(() -> Wire.decode(bytes, Everything.class));
      if (thrown != null) {
        assertThat(thrown).isInstanceOf(MalformedDataException.class);
      }
    }
  }

  @Test
  void aHugeLengthIsRefusedBeforeAnythingIsAllocated() {
    Encoder out = new Encoder();
    out.number(1);
    out.number(Integer.MAX_VALUE);

    assertMalformed(out.toByteArray(), Blob.class);
  }

  @Test
  void deepNestingIsRefusedBeforeTheStackOverflows() {
    byte[] groupsWithinGroups = new byte[100_000];
    Arrays.fill(groupsWithinGroups, Wire.encode(new Count(1))[0]);

    assertThatThrownBy(() -> Wire.decode(groupsWithinGroups, Shape.class))
        .isInstanceOf(MalformedDataException.class)
        .hasMessageContaining("nested");
  }

  @Test
  void valuesThatTheConstructorRefusesAreMalformed() {
    assertMalformed(Wire.encode(new Count(-1)), Digit.class);
  }

  private static void assertMalformed(byte[] bytes, Class<?> type) {
    assertThatThrownBy(() -> Wire.decode(bytes, type)).isInstanceOf(MalformedDataException.class);
  }
}
