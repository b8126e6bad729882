package reference.boundarytag;

import allocgrade.spi.Allocator;
import allocgrade.spi.Hole;
import allocgrade.spi.Memory;
import allocgrade.spi.Policy;
import java.util.ArrayList;
import java.util.List;

/**
 * The textbook allocator: an implicit list of {@link Blocks} with a tag at each end, and a choice
 * of {@link Placement} policies. No two free blocks are ever neighbours.
 *
 * <p>Freeing takes constant time, but allocating walks over used blocks as well as free ones. On a
 * banked machine it keeps to module 0, and never switches a bank off.
 */
public final class BoundaryTagAllocator implements Allocator {
  private Memory memory;
  private Blocks blocks;
  private Placement placement;

  @Override
  public void init(Memory memory) {
    this.memory = memory;
    blocks = new Blocks(memory);
    placement = new Placement(blocks);
  }

  @Override
  public int allocate(int size) {
    if (size <= 0) {
      return NO_MEMORY;
    }
    long needed = blocks.sizeFor(size);
    int block = placement.choose(needed);
    if (block == Placement.NO_BLOCK) {
      return NO_MEMORY;
    }
    carve(block, blocks.size(block), (int) needed);
    return Blocks.payloadOf(block);
  }

  @Override
  public void free(int address) {
    int block = Blocks.blockOf(address);
    int start = startWithFreeNeighbour(block);
    int size = endWithFreeNeighbour(block) - start;
    blocks.markFree(start, size);
    placement.merged(start, size);
  }

  @Override
  public int reallocate(int address, int size) {
    if (size <= 0) {
      return NO_MEMORY;
    }
    int block = Blocks.blockOf(address);
    int room = endWithFreeNeighbour(block) - block;
    long needed = blocks.sizeFor(size);
    if (needed > room) {
      return move(address, size);
    }
    placement.merged(block, room);
    carve(block, room, (int) needed);
    return address;
  }

  /** A payload may hold bytes that look like a tag, so only a walk from the start can tell. */
  @Override
  public boolean isAllocated(int address) {
    int block = blocks.first();
    while (block < blocks.end() && Blocks.payloadOf(block) < address) {
      block = blocks.next(block);
    }
    return block < blocks.end() && Blocks.payloadOf(block) == address && !blocks.isFree(block);
  }

  @Override
  public List<Hole> holes() {
    List<Hole> holes = new ArrayList<>();
    for (int block = blocks.first(); block < blocks.end(); block = blocks.next(block)) {
      if (blocks.isFree(block)) {
        holes.add(new Hole(Blocks.payloadOf(block), blocks.capacity(block)));
      }
    }
    return holes;
  }

  @Override
  public int countFragments(int size) {
    return (int) holes().stream().filter(hole -> hole.size() < size).count();
  }

  @Override
  public void usePolicy(Policy policy) {
    placement.use(policy);
  }

  /** Uses the front of {@code room} bytes. The rest is split off if it can hold any payload. */
  private void carve(int block, int room, int needed) {
    if (room - needed < blocks.sizeFor(1)) {
      blocks.markUsed(block, room);
    } else {
      blocks.markUsed(block, needed);
      blocks.markFree(block + needed, room - needed);
    }
  }

  private int startWithFreeNeighbour(int block) {
    if (block == blocks.first()) {
      return block;
    }
    int previous = blocks.previous(block);
    return blocks.isFree(previous) ? previous : block;
  }

  private int endWithFreeNeighbour(int block) {
    int next = blocks.next(block);
    return next < blocks.end() && blocks.isFree(next) ? blocks.next(next) : next;
  }

  private int move(int address, int largerSize) {
    int moved = allocate(largerSize);
    if (moved != NO_MEMORY) {
      memory.copy(address, moved, blocks.capacity(Blocks.blockOf(address)));
      free(address);
    }
    return moved;
  }
}
