package allocgrade.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The latest block of each id. A long trace takes a new id for each of a million blocks, so they
 * are kept as ints, in pages of consecutive ids: address, size and operation. A size is negative
 * once the block is freed, and 0 for an id that was never granted. The last int of a page counts
 * its live blocks.
 */
final class BlockTable {
  private static final int PAGE_BITS = 6;
  private static final int IDS_PER_PAGE = 1 << PAGE_BITS;
  private static final int FIELDS = 3;
  private static final int PAGED_IDS = 1 << 23;

  /** Stands for every page that holds no block, and so is never written. */
  private static final int[] EMPTY = new int[IDS_PER_PAGE * FIELDS + 1];

  private int[][] pages = {};
  private final Map<Integer, int[]> largeIds = new TreeMap<>();
  private final BitSet livePages = new BitSet();
  private int liveCount;

  /** Returns the block that last had this id, live or not. */
  @Nullable Block latest(int id) {
    int[] page = page(id);
    int at = offset(id);
    return page[at + 1] == 0 ? null : new Block(id, page[at], Math.abs(page[at + 1]), page[at + 2]);
  }

  @Nullable Block live(int id) {
    int[] page = page(id);
    int at = offset(id);
    return page[at + 1] <= 0 ? null : new Block(id, page[at], page[at + 1], page[at + 2]);
  }

  void add(Block block) {
    int[] page = page(block.id());
    if (page == EMPTY) {
      page = addPage(block.id());
    }
    int at = offset(block.id());
    count(block.id(), page, page[at + 1] > 0 ? 0 : 1);
    page[at] = block.address();
    page[at + 1] = block.size();
    page[at + 2] = block.operation();
  }

  void retire(Block block) {
    int[] page = page(block.id());
    int at = offset(block.id());
    count(block.id(), page, page[at + 1] > 0 ? -1 : 0);
    page[at + 1] = -block.size();
  }

  private void count(int id, int[] page, int change) {
    int before = page[page.length - 1];
    page[page.length - 1] = before + change;
    liveCount += change;
    if (id < PAGED_IDS && (before == 0 || before + change == 0)) {
      livePages.set(id >>> PAGE_BITS, before + change > 0);
    }
  }

  /** Returns how many ids a listing has to look at, whether or not they are live. */
  int largeIdCount() {
    return largeIds.size();
  }

  /** Lists the live blocks, by id. */
  List<Block> live() {
    List<Block> blocks = new ArrayList<>(liveCount);
    for (int number = -1; (number = livePages.nextSetBit(number + 1)) >= 0; ) {
      collect(pages[number], number * IDS_PER_PAGE, 1, blocks);
    }
    largeIds.forEach((id, page) -> collect(page, id, 1, blocks));
    return blocks;
  }

  /** Returns the {@linkplain Gaps#span span} of each live block, sorted. */
  long[] liveSpans() {
    long[] spans = new long[liveCount];
    int count = 0;
    for (int number = -1; (number = livePages.nextSetBit(number + 1)) >= 0; ) {
      count = addSpans(pages[number], spans, count);
    }
    for (int[] page : largeIds.values()) {
      count = addSpans(page, spans, count);
    }
    Arrays.sort(spans);
    return spans;
  }

  private static int addSpans(int[] page, long[] spans, int start) {
    int count = start;
    for (int at = 0, end = start + page[page.length - 1]; count < end; at += FIELDS) {
      if (page[at + 1] > 0) {
        spans[count++] = Gaps.span(page[at], page[at + 1]);
      }
    }
    return count;
  }

  /** Lists the latest block of each id, live or not. */
  List<Block> all() {
    List<Block> blocks = new ArrayList<>();
    for (int number = 0; number < pages.length; number++) {
      if (pages[number] != EMPTY) {
        collect(pages[number], number * IDS_PER_PAGE, Integer.MIN_VALUE, blocks);
      }
    }
    largeIds.forEach((id, page) -> collect(page, id, Integer.MIN_VALUE, blocks));
    return blocks;
  }

  private static void collect(int[] page, int firstId, int minSize, List<Block> blocks) {
    for (int at = 0; at < page.length - 1; at += FIELDS) {
      int size = page[at + 1];
      if (size >= minSize && size != 0) {
        blocks.add(new Block(firstId + at / FIELDS, page[at], Math.abs(size), page[at + 2]));
      }
    }
  }

  private int[] page(int id) {
    int number = id >>> PAGE_BITS;
    if (number < pages.length) {
      return pages[number];
    }
    return id < PAGED_IDS ? EMPTY : largeIds.getOrDefault(id, EMPTY);
  }

  private static int offset(int id) {
    return id < PAGED_IDS ? (id & (IDS_PER_PAGE - 1)) * FIELDS : 0;
  }

  /** Large ids tend to be scattered, so each gets a page of its own with room for one. */
  private int[] addPage(int id) {
    if (id >= PAGED_IDS) {
      return largeIds.computeIfAbsent(id, unused -> new int[FIELDS + 1]);
    }
    int number = id / IDS_PER_PAGE;
    if (number >= pages.length) {
      int before = pages.length;
      pages = Arrays.copyOf(pages, Math.min(2 * number + 1, PAGED_IDS / IDS_PER_PAGE));
      Arrays.fill(pages, before, pages.length, EMPTY);
    }
    pages[number] = EMPTY.clone();
    return pages[number];
  }
}
