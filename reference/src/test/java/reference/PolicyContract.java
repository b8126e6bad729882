package reference;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.spi.Policy;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the allocators add that offer a choice of placement policies. */
abstract class PolicyContract extends FullAllocatorContract {
  private static final List<Policy> POLICIES = List.of(Policy.values());

  @Override
  void step(Caller caller, Random random) {
    if (random.nextInt(10) == 0) {
      caller.allocator.usePolicy(POLICIES.get(random.nextInt(POLICIES.size())));
    }
    super.step(caller, random);
  }

  @ParameterizedTest
  @CsvSource({"FIRST_FIT, 1", "NEXT_FIT, 1", "BEST_FIT, 3", "WORST_FIT, 2"})
  void picksTheHoleThatThePolicyNames(Policy policy, int expected) {
    Caller caller = on(SMALL);
    List<Integer> holes = cutHoles(caller, 40, 300, 500, 200, 400);
    caller.allocator.usePolicy(policy);
    assertThat(caller.allocate(100)).isEqualTo(holes.get(expected));
  }

  @Test
  void nextFitGoesOnFromTheLastBlockAndWrapsRound() {
    Caller caller = on(SMALL);
    List<Integer> holes = cutHoles(caller, 200, 400, 200);
    caller.allocator.usePolicy(Policy.NEXT_FIT);
    assertThat(Stream.of(400, 200, 200).map(caller::allocate))
        .containsExactly(holes.get(1), holes.get(2), holes.get(0));
  }

  /** Leaves holes of these sizes and no others, and returns their addresses. */
  private static List<Integer> cutHoles(Caller caller, Integer... sizes) {
    List<Integer> blocks =
        Stream.of(sizes)
            .map(
                size -> {
                  caller.allocate(1);
                  return caller.allocate(size);
                })
            .toList();
    caller.fill(1);
    blocks.forEach(caller::free);
    return blocks;
  }
}
