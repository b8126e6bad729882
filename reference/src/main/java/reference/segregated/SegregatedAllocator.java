package reference.segregated;

import allocgrade.spi.Allocator;
import allocgrade.spi.Hole;
import allocgrade.spi.Memory;
import java.util.ArrayList;
import java.util.List;

/**
 * Segregated fits: free blocks are sorted into {@link SizeClasses}, so an operation takes a few
 * steps however many blocks there are. A live block costs one field of the {@link Region}; the
 * {@link Arena} has the layout.
 *
 * <p>On a banked machine it keeps to module 0, and never switches a bank off.
 */
public final class SegregatedAllocator implements Allocator {
  private Memory memory;
  private Region region;
  private SizeClasses classes;
  private Arena arena;
  private int headerBytes;

  @Override
  public void init(Memory memory) {
    this.memory = memory;
    region = new Region(memory);
    classes = new SizeClasses(region);
    arena = new Arena(region, classes, memory.alignment());
    headerBytes = region.fieldBytes();
  }

  @Override
  public int allocate(int size) {
    if (isHopeless(size)) {
      return NO_MEMORY;
    }
    int needed = (int) arena.blockBytes(size);
    int block = classes.fit(needed);
    if (block == SizeClasses.NIL) {
      return NO_MEMORY;
    }
    long tag = region.get(block);
    arena.absorb(block, Tags.size(tag));
    arena.makeLive(block, tag, needed, Tags.size(tag));
    return block + headerBytes;
  }

  @Override
  public void free(int address) {
    int block = address - headerBytes;
    long tag = region.get(block);
    int size = Tags.size(tag);
    int left = arena.freeLeftOf(block, tag);
    int right = arena.freeRightOf(block + size);
    arena.absorb(block - left, left);
    arena.absorb(block + size, right);
    arena.makeFree(block - left, left + size + right);
  }

  /** Stays in place if it can, else slides into a free left neighbour, else moves away. */
  @Override
  public int reallocate(int address, int size) {
    if (isHopeless(size)) {
      return NO_MEMORY;
    }
    int needed = (int) arena.blockBytes(size);
    int block = address - headerBytes;
    long tag = region.get(block);
    int own = Tags.size(tag);
    int right = arena.freeRightOf(block + own);
    int left = needed <= own + right ? 0 : arena.freeLeftOf(block, tag);
    if (needed > left + own + right) {
      return moveAway(address, own - headerBytes, size);
    }
    arena.absorb(block + own, right);
    if (left > 0) {
      arena.absorb(block - left, left);
      memory.copy(address, address - left, own - headerBytes);
      tag = Tags.withLeftLive(tag);
    }
    arena.makeLive(block - left, tag, needed, left + own + right);
    return address - left;
  }

  /** Payload bytes can pass for a header, so this has to walk the blocks below the address. */
  @Override
  public boolean isAllocated(int address) {
    long wanted = (long) address - headerBytes;
    if (wanted >= arena.end()) {
      return false;
    }
    int block = arena.start();
    while (block < wanted) {
      block += Tags.size(region.get(block));
    }
    return block == wanted && Tags.isLive(region.get(block));
  }

  @Override
  public List<Hole> holes() {
    List<Hole> holes = new ArrayList<>();
    int block = arena.start();
    while (block < arena.end()) {
      long tag = region.get(block);
      if (!Tags.isLive(tag)) {
        holes.add(new Hole(block + headerBytes, Tags.size(tag) - headerBytes));
      }
      block += Tags.size(tag);
    }
    return holes;
  }

  @Override
  public int countFragments(int size) {
    return (int) holes().stream().filter(hole -> hole.size() < size).count();
  }

  private boolean isHopeless(int size) {
    return size <= 0 || arena.blockBytes(size) > arena.end() - arena.start();
  }

  private int moveAway(int address, int bytesToKeep, int size) {
    int target = allocate(size);
    if (target != NO_MEMORY) {
      memory.copy(address, target, bytesToKeep);
      free(address);
    }
    return target;
  }
}
