import allocgrade.spi.*;
import java.util.*;

/** A list of all blocks by address. After a free, one pass joins the free neighbours. */
public class BlockTable implements Allocator {
  private static class Block {
    int base;
    int length;
    boolean inUse;

    Block(int base, int length, boolean inUse) {
      this.base = base;
      this.length = length;
      this.inUse = inUse;
    }
  }

  private final ArrayList<Block> blocks = new ArrayList<>();
  private int unit;

  @Override
  public void init(Memory memory) {
    unit = memory.alignment();
    blocks.add(new Block(0, memory.size() / unit * unit, false));
  }

  @Override
  public int allocate(int size) {
    if (size <= 0 || size > Integer.MAX_VALUE - unit) {
      return NO_MEMORY;
    }
    int padded = size;
    if (padded % unit != 0) {
      padded += unit - padded % unit;
    }
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      if (!block.inUse && block.length >= padded) {
        int remaining = block.length - padded;
        if (remaining > 0) {
          blocks.add(i + 1, new Block(block.base + padded, remaining, false));
        }
        block.length = padded;
        block.inUse = true;
        return block.base;
      }
    }
    return NO_MEMORY;
  }

  @Override
  public void free(int address) {
    for (Block block : blocks) {
      if (block.base == address) {
        block.inUse = false;
        break;
      }
    }
    join();
  }

  private void join() {
    int i = 0;
    while (i < blocks.size() - 1) {
      Block left = blocks.get(i);
      Block right = blocks.get(i + 1);
      if (!left.inUse && !right.inUse) {
        left.length += right.length;
        blocks.remove(i + 1);
      } else {
        i++;
      }
    }
  }

  @Override
  public boolean isAllocated(int address) {
    for (Block block : blocks) {
      if (block.base == address && block.inUse) {
        return true;
      }
    }
    return false;
  }

  @Override
  public List<Hole> holes() {
    List<Hole> holes = new ArrayList<>();
    for (Block block : blocks) {
      if (!block.inUse && block.length > 0) {
        holes.add(new Hole(block.base, block.length));
      }
    }
    return holes;
  }
}
