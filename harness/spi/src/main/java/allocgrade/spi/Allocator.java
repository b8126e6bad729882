package allocgrade.spi;

import java.util.List;

/**
 * The interface that you implement: hand out blocks of a simulated {@link Memory}, and take them
 * back.
 *
 * <p>Your class may have any name and package. It needs a public constructor without arguments. The
 * grader makes a new instance, with fresh static fields, for every run, and calls it from one
 * thread.
 *
 * <p>A <em>block</em> is <em>live</em> from the moment you return its address until it is freed.
 * Its <em>payload</em>, the bytes that were asked for, belongs to the caller, who overwrites all of
 * it at once. Keep your bookkeeping (headers, links, bitmaps) outside live payloads.
 *
 * <p>The first three methods are required. The assignment says which of the others earn points.
 */
public interface Allocator {
  /** The answer to a request that you refuse. Zero would not do: it is a valid address. */
  int NO_MEMORY = -1;

  /**
   * Prepares to manage {@code memory}. Called once, before any other method.
   *
   * <p>The memory holds garbage, not zeroes: write a byte before you read it. If the memory is too
   * small for your bookkeeping, do not throw; refuse every request instead.
   */
  void init(Memory memory);

  /**
   * Reserves a block with a payload of {@code size} bytes.
   *
   * <p>The payload must start at a multiple of {@link Memory#alignment()}, lie within one module
   * and in active banks, and share no byte with another live payload.
   *
   * @param size any {@code int}. Refuse zero, negative sizes and sizes that cannot fit; beware that
   *     adding a header to {@link Integer#MAX_VALUE} overflows.
   * @return the address of the payload's first byte, or {@link #NO_MEMORY}
   */
  int allocate(int size);

  /**
   * Takes a block back, so that its space can serve later requests. From the start of this call the
   * payload is yours to write.
   *
   * @param address always the address of a live block
   */
  void free(int address);

  /**
   * Changes the size of a live block, in place or by moving it. During this call its payload is
   * yours to write.
   *
   * <p>If you grant the request, the new payload starts with the first min(old size, new size)
   * bytes of the old one, and the old block is no longer live. If you refuse, the block stays live
   * with all of its bytes.
   *
   * @param address always the address of a live block
   * @param size any {@code int}, as for {@link #allocate}; zero is refused and frees nothing
   * @return the address of the payload, moved or not, or {@link #NO_MEMORY}
   */
  default int reallocate(int address, int size) {
    throw new UnsupportedOperationException("reallocate");
  }

  /**
   * Tells whether a live block starts exactly at {@code address}.
   *
   * @param address any {@code int}: it may lie inside a payload, in free space or outside the
   *     memory
   */
  default boolean isAllocated(int address) {
    throw new UnsupportedOperationException("isAllocated");
  }

  /** Lists every free region, by rising address. The list is empty when the memory is full. */
  default List<Hole> holes() {
    throw new UnsupportedOperationException("holes");
  }

  /** Counts the entries of {@link #holes()} that are strictly smaller than {@code size}. */
  default int countFragments(int size) {
    throw new UnsupportedOperationException("countFragments");
  }

  /**
   * Chooses how later requests pick a hole. It may be called at any time after {@link #init}, also
   * while blocks are live; those stay where they are.
   */
  default void usePolicy(Policy policy) {
    throw new UnsupportedOperationException("usePolicy");
  }
}
