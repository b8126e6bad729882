package allocgrade.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allocgrade.finding.ByteRange;
import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.meter.Meter;
import allocgrade.meter.Violation;
import allocgrade.plan.BankTiming;
import allocgrade.plan.MachineSpec;
import allocgrade.spi.Memory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MachineTest {
  private final Meter meter = new Meter();
  private final List<ByteRange> undefinedReads = new ArrayList<>();
  private final List<Integer> clobberedReads = new ArrayList<>();

  private Machine machine(MachineSpec spec) {
    return new Machine(
        spec,
        BankTiming.DEFAULT,
        meter,
        new ReadListener() {
          @Override
          public void readClobbered(int address) {
            clobberedReads.add(address);
          }

          @Override
          public void readUndefined(ByteRange bytes, Supplier<Finding> finding) {
            undefinedReads.add(bytes);
          }
        });
  }

  private static void assertBreaks(FindingKind kind, Runnable access) {
    assertThatThrownBy(access::run)
        .isInstanceOfSatisfying(
            Violation.class, v -> assertThat(v.finding().kind()).isEqualTo(kind));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void agreesWithAPlainArrayOnValuesAndOnWhatIsDefined(int seed) {
    int size = 9001;
    Memory memory = machine(MachineSpec.flat(size, 1)).memory();
    ByteBuffer model = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    boolean[] defined = new boolean[size];
    for (int i = 0; i < size; i++) {
      model.put(i, memory.getByte(i));
    }
    Random random = new Random(seed);
    for (int step = 0; step < 6000; step++) {
      int at = random.nextInt(size - 200);
      long value = random.nextLong();
      int width = 1 << random.nextInt(4);
      undefinedReads.clear();
      switch (random.nextInt(3)) {
        case 0 -> {
          switch (width) {
            case 1 -> memory.putByte(at, (byte) value);
            case 2 -> memory.putShort(at, (short) value);
            case 4 -> memory.putInt(at, (int) value);
            default -> memory.putLong(at, value);
          }
          for (int i = 0; i < width; i++) {
            model.put(at + i, (byte) (value >>> (8 * i)));
            defined[at + i] = true;
          }
        }
        case 1 -> {
          int to = Math.max(0, at + random.nextInt(100) - 50);
          int length = random.nextInt(100);
          memory.copy(at, to, length);
          System.arraycopy(model.array(), at, model.array(), to, length);
          System.arraycopy(defined, at, defined, to, length);
          assertThat(undefinedReads).isEmpty();
        }
        default -> {
          switch (width) {
            case 1 -> assertThat(memory.getByte(at)).isEqualTo(model.get(at));
            case 2 -> assertThat(memory.getShort(at)).isEqualTo(model.getShort(at));
            case 4 -> assertThat(memory.getInt(at)).isEqualTo(model.getInt(at));
            default -> assertThat(memory.getLong(at)).isEqualTo(model.getLong(at));
          }
          assertThat(undefinedReads.isEmpty())
              .isEqualTo(IntStream.range(at, at + width).allMatch(i -> defined[i]));
        }
      }
    }
  }

  @Test
  void tracksLivePayloadsAcrossPagesLikeABitSet() {
    int size = 40_000;
    Machine machine = machine(MachineSpec.flat(size, 1));
    BitSet live = new BitSet();
    Random random = new Random(4);
    for (int step = 0; step < 3000; step++) {
      int start = random.nextInt(size);
      int end = Math.min(size, start + 1 + random.nextInt(random.nextBoolean() ? 100 : 15_000));
      int first = live.nextSetBit(start);
      assertThat(machine.firstLiveByte(start, end)).isEqualTo(first < end ? first : -1);
      if (random.nextInt(3) == 0) {
        machine.handOut(start, end);
        live.set(start, end);
      } else {
        machine.takeBack(start, end);
        live.clear(start, end);
      }
    }
  }

  @Test
  void garbageIsRepeatableAndNeverZero() {
    Memory one = machine(MachineSpec.flat(4096, 8)).memory();
    Memory other = machine(MachineSpec.flat(4096, 8)).memory();
    for (int address = 0; address < 4096; address++) {
      assertThat(one.getByte(address)).isNotZero().isEqualTo(other.getByte(address));
    }
  }

  @Test
  void theLargestMemoryCostsOnlyWhatIsTouched() {
    Machine machine = machine(MachineSpec.flat(Integer.MAX_VALUE, 8));
    machine.memory().putInt(Integer.MAX_VALUE - 4, 7);
    assertThat(machine.footprintBytes()).isEqualTo(4095);
    machine.handOut(8, Integer.MAX_VALUE - 4); // Twice the test's heap, were it stored.
    assertThat(machine.memory().getInt(Integer.MAX_VALUE - 4)).isEqualTo(7);
    assertThat(machine.footprintBytes()).isEqualTo(Integer.MAX_VALUE);
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 97, 100, Integer.MAX_VALUE, Integer.MIN_VALUE})
  void anAccessThatLeavesTheMemoryIsCaught(int address) {
    assertBreaks(
        FindingKind.OUT_OF_BOUNDS,
        () -> machine(MachineSpec.flat(100, 8)).memory().getInt(address));
  }

  @Test
  void aWriteThatClipsAPayloadByOneByteIsCaught() {
    Machine machine = machine(MachineSpec.flat(100, 1));
    machine.handOut(10, 21);
    machine.memory().putInt(6, 1);
    machine.memory().putInt(21, 1);
    assertBreaks(FindingKind.PAYLOAD_OVERWRITTEN, () -> machine.memory().putInt(20, 1));
  }

  @Test
  void readingBookkeepingThatWasHandedOutIsNoticed() {
    Machine machine = machine(MachineSpec.flat(100, 1));
    machine.memory().putInt(16, 5);
    machine.handOut(8, 17);
    assertThat(machine.memory().getInt(16)).isNotEqualTo(5);
    assertThat(clobberedReads).containsExactly(16);
  }

  @Test
  void aBankForgetsItsContentsWhenSwitchedOff() {
    Memory memory = machine(MachineSpec.banked(2, 2, 100, 4)).memory();
    memory.activate(3);
    memory.putInt(300, 5);
    memory.deactivate(3);
    memory.activate(3);
    assertThat(memory.getInt(300)).isNotEqualTo(5);
    assertThat(undefinedReads).containsExactly(new ByteRange(300, 304));
    assertBreaks(FindingKind.INACTIVE_BANK, () -> memory.getInt(298));
  }

  @Test
  void aCopyCostsAStepForEachEightBytes() {
    machine(MachineSpec.flat(100, 1)).memory().copy(0, 50, 17);
    assertThat(meter.steps()).isEqualTo(3);
  }

  @Test
  void aCaughtViolationIsThrownAgainAtTheNextAccess() {
    Memory memory = machine(MachineSpec.banked(1, 2, 64, 8)).memory();
    assertBreaks(FindingKind.BANK_MISUSE, () -> memory.deactivate(0));
    assertBreaks(FindingKind.BANK_MISUSE, () -> memory.isActive(0));
  }
}
