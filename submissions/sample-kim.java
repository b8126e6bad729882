package lab3;

import allocgrade.spi.Allocator;
import allocgrade.spi.Memory;

/**
 * The baseline to beat: every request gets fresh, whole banks of module 0, and nothing is ever
 * reused or switched off. It is safe, and wasteful in every way that can be measured.
 *
 * <pre>
 * | bank 0              | bank 1 | bank 2 ...          | ...
 * | the next fresh bank | unused | first block's banks | second block's banks
 * </pre>
 *
 * <p>A flat machine has only bank 0, so there it refuses everything.
 */
public final class DumbAllocator implements Allocator {
  private static final int STATE_BANK = 0;
  private static final int NEXT_BANK_ADDRESS = 0;
  private static final int FIRST_PAYLOAD_BANK = 2;

  private Memory memory;

  @Override
  public void init(Memory memory) {
    this.memory = memory;
    if (stateFits()) {
      if (!memory.isActive(STATE_BANK)) {
        memory.activate(STATE_BANK);
      }
      memory.putInt(NEXT_BANK_ADDRESS, FIRST_PAYLOAD_BANK);
    }
  }

  @Override
  public int allocate(int size) {
    if (size <= 0 || !stateFits()) {
      return NO_MEMORY;
    }
    long payload = alignUp((long) memory.getInt(NEXT_BANK_ADDRESS) * memory.bankSize());
    long lastBank = (payload + size - 1) / memory.bankSize();
    if (lastBank >= memory.banksPerModule()) {
      return NO_MEMORY;
    }
    for (int bank = (int) (payload / memory.bankSize()); bank <= lastBank; bank++) {
      memory.activate(bank);
    }
    memory.putInt(NEXT_BANK_ADDRESS, (int) lastBank + 1);
    return (int) payload;
  }

  @Override
  public void free(int address) {
    // The block's banks stay on, and are never handed out again.
  }

  private boolean stateFits() {
    return memory.bankSize() >= Integer.BYTES;
  }

  private long alignUp(long address) {
    return (address + memory.alignment() - 1) & -memory.alignment();
  }
}
