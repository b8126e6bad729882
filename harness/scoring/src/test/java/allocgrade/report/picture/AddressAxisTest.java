package allocgrade.report.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import allocgrade.finding.ByteRange;
import allocgrade.finding.HeapPicture;
import allocgrade.finding.HeapPicture.Span;
import allocgrade.finding.HeapPicture.Use;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AddressAxisTest {
  private static HeapPicture picture(ByteRange offence, int... lengths) {
    List<Span> spans = new ArrayList<>();
    int at = 0;
    for (int length : lengths) {
      spans.add(new Span(at, length, Use.PAYLOAD, ""));
      at += length;
    }
    return new HeapPicture(1, "", "", at, at, spans, offence);
  }

  @Test
  void aSmallMemoryIsDrawnToScale() {
    AddressAxis axis = AddressAxis.of(List.of(picture(null, 8, 24, 96)));

    assertThat(axis.folds()).isEmpty();
    assertThat(axis.position(32)).isEqualTo(0.25);
  }

  @Test
  void oneByteInAHugeMemoryCanBeSeen() {
    AddressAxis axis = AddressAxis.of(List.of(picture(new ByteRange(31, 32), 8, 24, 1 << 30)));

    assertThat(axis.position(32) - axis.position(31)).isGreaterThan(0.015);
    assertThat(axis.position(32)).isGreaterThan(0.4);
    assertThat(axis.folds()).containsExactly(ByteRange.of(32, 1 << 30));
  }

  @Test
  void anOffenceOutsideTheMemoryIsOnTheAxis() {
    AddressAxis axis = AddressAxis.of(List.of(picture(new ByteRange(-4, 0), 64)));

    assertThat(axis.start()).isEqualTo(-4);
    assertThat(axis.position(0)).isPositive();
  }

  @Test
  void positionsRiseFromZeroToOneForAnyHeap() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      int[] lengths = random.ints(1 + random.nextInt(120), 0, 22).map(bits -> 1 << bits).toArray();
      HeapPicture picture = picture(ByteRange.of(random.nextInt(), random.nextInt(9)), lengths);
      AddressAxis whole = AddressAxis.of(List.of(picture));
      for (AddressAxis axis : List.of(whole, whole.around(picture.offence().start()))) {
        assertThat(Arrays.stream(axis.edges()).mapToDouble(axis::position).toArray())
            .isSorted()
            .startsWith(0.0)
            .endsWith(new double[] {1}, within(1e-9));
      }
    }
  }
}
