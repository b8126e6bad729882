package allocgrade.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OperationsTest {
  @Test
  void numbersOfEveryWidthAndSignSurvivePacking() {
    Random random = new Random(1);
    List<Op> ops = List.of(Op.values());
    List<Operation> all = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      all.add(
          new Operation(
              ops.get(i % ops.size()),
              random.nextInt() >> random.nextInt(32),
              random.nextInt() >> random.nextInt(32)));
    }

    Operations unpacked = Operations.fromBytes(Operations.of(all).toBytes());

    assertThat(unpacked.toList()).isEqualTo(all);
    assertThat(unpacked.size()).isEqualTo(all.size());
    assertThat(unpacked.last()).contains(all.get(all.size() - 1));
  }

  @Test
  void addingLeavesTheBytesThatWereReadAlone() {
    Operation first = new Operation(Op.ALLOCATE, 0, 8);
    byte[] bytes = Operations.of(List.of(first)).toBytes();

    Operations.fromBytes(bytes).add(Op.FREE, 0, 0);

    assertThat(Operations.fromBytes(bytes).toList()).containsExactly(first);
    assertThat(Operations.fromBytes(bytes).size()).isEqualTo(1);
  }
}
