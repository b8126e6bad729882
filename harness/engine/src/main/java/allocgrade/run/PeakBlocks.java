package allocgrade.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Remembers the blocks that were live when the most payload was, at a fixed cost an operation. */
final class PeakBlocks {
  private final List<Block> retiredSince = new ArrayList<>();
  private long peakBytes;
  private int peakOperation;

  /** One block alone makes no peak: checks ask for the largest block only as a proof of room. */
  void added(Block block, int liveCount, long liveBytes) {
    if (liveCount > 1 && liveBytes > peakBytes) {
      peakBytes = liveBytes;
      peakOperation = block.operation();
      retiredSince.clear();
    }
  }

  void retired(Block block) {
    if (block.operation() <= peakOperation) {
      retiredSince.add(block);
    }
  }

  /** Returns them by rising address, given the blocks that are live now. */
  List<Block> byAddress(List<Block> live) {
    return Stream.concat(retiredSince.stream(), live.stream())
        .filter(block -> block.operation() <= peakOperation)
        .sorted(Comparator.comparingInt(Block::address))
        .toList();
  }
}
