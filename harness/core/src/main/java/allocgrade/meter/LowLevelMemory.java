package allocgrade.meter;

import allocgrade.Internal;
import allocgrade.spi.Memory;

/** What a simulated memory offers to languages with pointers, beyond the SPI. */
@Internal
public interface LowLevelMemory extends Memory {
  /** Tells whether bytes must be asked for, as with {@code sbrk}. */
  boolean hasBreak();

  /** Returns the number of bytes that may be used, from address 0: all, if there is no break. */
  int end();

  /**
   * Moves the break up by 0 or more bytes. Returns false, and does nothing, if there is no room.
   */
  boolean extend(int bytes);

  /**
   * Reads 1 to 8 bytes as a {@code get} does, but does not mind undefined ones. Correct C reads
   * those in order to set a bit field, and to copy a struct with its padding.
   */
  long peek(int address, int count);
}
