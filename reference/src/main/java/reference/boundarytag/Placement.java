package reference.boundarytag;

import allocgrade.spi.Policy;

/** The four placement policies, each a walk over the blocks. */
final class Placement {
  static final int NO_BLOCK = -1;

  private final Blocks blocks;
  private Policy policy = Policy.FIRST_FIT;

  /** Where next fit starts to look. It is always the start of a block. */
  private int rover;

  Placement(Blocks blocks) {
    this.blocks = blocks;
    rover = blocks.first();
  }

  void use(Policy newPolicy) {
    policy = newPolicy;
  }

  /** Chooses a free block of at least {@code size} bytes, or returns {@link #NO_BLOCK}. */
  int choose(long size) {
    int block =
        switch (policy) {
          case FIRST_FIT -> firstFit(blocks.first(), blocks.end(), size);
          case NEXT_FIT -> nextFit(size);
          case BEST_FIT, WORST_FIT -> extremeFit(size);
        };
    if (block != NO_BLOCK) {
      rover = block;
    }
    return block;
  }

  /** Keeps the rover on a block's start when neighbours have become one block. */
  void merged(int block, int size) {
    if (rover > block && rover < block + size) {
      rover = block;
    }
  }

  private int firstFit(int from, int to, long size) {
    for (int block = from; block < to; block = blocks.next(block)) {
      if (fits(block, size)) {
        return block;
      }
    }
    return NO_BLOCK;
  }

  private int nextFit(long size) {
    int block = firstFit(rover, blocks.end(), size);
    return block != NO_BLOCK ? block : firstFit(blocks.first(), rover, size);
  }

  private int extremeFit(long size) {
    int chosen = NO_BLOCK;
    for (int block = blocks.first(); block < blocks.end(); block = blocks.next(block)) {
      if (fits(block, size) && (chosen == NO_BLOCK || isBetter(block, chosen))) {
        chosen = block;
      }
    }
    return chosen;
  }

  private boolean isBetter(int block, int other) {
    int excess = blocks.size(block) - blocks.size(other);
    return policy == Policy.BEST_FIT ? excess < 0 : excess > 0;
  }

  private boolean fits(int block, long size) {
    return blocks.isFree(block) && blocks.size(block) >= size;
  }
}
