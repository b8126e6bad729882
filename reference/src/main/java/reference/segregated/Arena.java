package reference.segregated;

/**
 * The blocks of the {@link Region}, side by side after the table of {@link SizeClasses}. Each cell
 * drawn here, bar the wide ones, is one field.
 *
 * <pre>
 * region: | list heads ... | block     | block     | ...       | last block |
 * live:   | header | payload (aligned)                        |
 * free:   | header | next | previous | ...           | footer |
 * </pre>
 *
 * <p>A header holds {@link Tags}. A footer repeats the size for the block to the right; the last
 * block has no such neighbour and no footer, so the far end of a large memory stays untouched. Free
 * blocks are merged at once.
 */
final class Arena {
  private final Region region;
  private final SizeClasses classes;
  private final int field;
  private final int alignment;
  private final int start;
  private final int end;

  Arena(Region region, SizeClasses classes, int alignment) {
    this.region = region;
    this.classes = classes;
    this.alignment = alignment;
    field = region.fieldBytes();
    start = (int) aligned(classes.tableBytes() + field) - field;
    int bytes = (region.bytes() - start) & -alignment;
    end = bytes < blockBytes(1) ? start : start + bytes;
    if (end > start) {
      region.reach(start);
      classes.clear();
      makeFree(start, bytes);
    }
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  /** Returns the size of the smallest block for a payload; a long cannot overflow. */
  long blockBytes(int payloadBytes) {
    return aligned(field + Math.max(payloadBytes, (SizeClasses.LEAST_FIELDS - 1L) * field));
  }

  /** Returns the size of the free block that ends at {@code block}, whose header is given, or 0. */
  int freeLeftOf(int block, long tag) {
    return Tags.isLeftFree(tag) ? (int) region.get(block - field) : 0;
  }

  /** Returns the size of the free block that starts at {@code border}, or 0. */
  int freeRightOf(int border) {
    if (border == end) {
      return 0;
    }
    long tag = region.get(border);
    return Tags.isLive(tag) ? 0 : Tags.size(tag);
  }

  /** Takes a free block out of its list, to become part of another. A size of 0 means no block. */
  void absorb(int block, int size) {
    if (size > 0) {
      classes.unlink(block, size);
    }
  }

  /**
   * Makes a live block of the front of {@code room} bytes that are in no list, and a free block of
   * the rest if that is enough for one.
   */
  void makeLive(int block, long oldTag, int size, int room) {
    int kept = room - size < SizeClasses.LEAST_FIELDS * field ? room : size;
    region.reach(block + kept);
    region.put(block, Tags.live(kept, oldTag));
    if (kept < room) {
      makeFree(block + kept, room - kept);
    } else if (block + room < end) {
      region.put(block + room, Tags.withLeftLive(region.get(block + room)));
    }
  }

  /** Makes a free block of bytes that are in no list and have no free neighbour. */
  void makeFree(int block, int size) {
    region.reach(block + SizeClasses.LEAST_FIELDS * field);
    region.put(block, Tags.free(size));
    int right = block + size;
    if (right < end) {
      region.put(right - field, size);
      region.put(right, Tags.withLeftFree(region.get(right)));
    }
    classes.push(block, size);
  }

  private long aligned(long bytes) {
    return (bytes + alignment - 1) & -alignment;
  }
}
