package allocgrade.machine;

import allocgrade.finding.ByteRange;
import allocgrade.finding.Finding;
import java.util.function.Supplier;

/** Hears of reads that the memory lets pass. Each method is called from within the access. */
public interface ReadListener {
  /** The allocator read a byte that it once wrote, but has since handed out as payload. */
  void readClobbered(int address);

  /** The allocator read undefined bytes. The finding is built only if it is asked for. */
  void readUndefined(ByteRange bytes, Supplier<Finding> finding);
}
