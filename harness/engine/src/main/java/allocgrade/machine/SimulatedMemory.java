package allocgrade.machine;

import allocgrade.finding.Access;
import allocgrade.finding.ByteRange;
import allocgrade.meter.LowLevelMemory;
import allocgrade.meter.Meter;
import allocgrade.meter.Violation;
import allocgrade.observe.Accesses;
import allocgrade.plan.MachineSpec;
import org.jspecify.annotations.Nullable;

/** The allocator's side of a simulated machine. It counts and checks every access. */
final class SimulatedMemory implements LowLevelMemory {
  private final MachineSpec spec;
  private final int size;
  private final Pages pages;
  private final Banks banks;
  private final Footprint footprint;
  private final Meter meter;
  private final ReadListener listener;
  private int end;
  private long accessCount;
  private long accessDigest;
  private @Nullable AccessListener watcher;

  SimulatedMemory(
      MachineSpec spec,
      Pages pages,
      Banks banks,
      Footprint footprint,
      Meter meter,
      ReadListener listener) {
    this.spec = spec;
    this.size = spec.memoryBytes();
    this.end = spec.hasBreak() ? 0 : size;
    this.pages = pages;
    this.banks = banks;
    this.footprint = footprint;
    this.meter = meter;
    this.listener = listener;
  }

  void watch(AccessListener accesses) {
    watcher = accesses;
  }

  private void tell(Access.Kind kind, long address, int count) {
    if (watcher != null) {
      watcher.accessing(kind, ByteRange.of(address, count), null);
    }
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int alignment() {
    return spec.alignment();
  }

  @Override
  public boolean hasBreak() {
    return spec.hasBreak();
  }

  @Override
  public int end() {
    return end;
  }

  @Override
  public boolean extend(int bytes) {
    boolean fits = bytes >= 0 && bytes <= size - end;
    end += fits ? bytes : 0;
    return fits;
  }

  @Override
  public long peek(int address, int count) {
    countRead(address, count);
    checkReadable("copy", address, count);
    return value(address, count);
  }

  @Override
  public byte getByte(int address) {
    return (byte) get("getByte", address, 1);
  }

  @Override
  public void putByte(int address, byte value) {
    put("putByte", address, 1, value);
  }

  @Override
  public short getShort(int address) {
    return (short) get("getShort", address, 2);
  }

  @Override
  public void putShort(int address, short value) {
    put("putShort", address, 2, value);
  }

  @Override
  public int getInt(int address) {
    return (int) get("getInt", address, 4);
  }

  @Override
  public void putInt(int address, int value) {
    put("putInt", address, 4, value);
  }

  @Override
  public long getLong(int address) {
    return get("getLong", address, 8);
  }

  @Override
  public void putLong(int address, long value) {
    put("putLong", address, 8, value);
  }

  /** Returns the bytes in the low end of the result; the rest of it is arbitrary. */
  private long get(String method, int address, int count) {
    countRead(address, count);
    long[] page = pages.pageOrUntouched(address);
    int line = Pages.line(address);
    // A defined byte is always inside the memory and in an active bank.
    int known = (int) ((page[line + Pages.STORED] & page[line + Pages.DEFINED]) >>> address);
    if ((~known & ((1 << count) - 1)) == 0 && (address & 7) <= 8 - count) {
      return page[Pages.word(address)] >>> (address << 3);
    }
    return getChecked(method, address, count);
  }

  private long getChecked(String method, int address, int count) {
    checkReadable(method, address, count);
    int undefined = pages.firstWithout(Pages.DEFINED, address, address + count);
    if (undefined >= 0) {
      ByteRange bytes = ByteRange.of(address, count);
      listener.readUndefined(
          bytes,
          () ->
              (spec.zeroed() ? MemoryRules.WRITE_BEFORE_ZEROES : MemoryRules.WRITE_FIRST)
                  .broken(
                      method
                          + " reads "
                          + bytes.describe()
                          + ", but nothing was ever written to byte "
                          + undefined
                          + ".",
                      "a write to byte " + undefined + " first",
                      spec.zeroed() ? "a read of fresh zeroes" : "a read of garbage"));
    }
    return value(address, count);
  }

  private void checkReadable(String method, int address, int count) {
    checkReachable(method, "reads", address, count);
    int clobbered = pages.firstWith(Pages.CLOBBERED, address, address + count);
    if (clobbered >= 0) {
      listener.readClobbered(clobbered);
    }
  }

  private long value(int address, int count) {
    int head = Math.min(count, 8 - (address & 7));
    long value = pages.value(address, head);
    return head == count ? value : value | pages.value(address + head, count - head) << (8 * head);
  }

  private void put(String method, int address, int count, long value) {
    meter.step();
    note(address, -count);
    if (watcher != null) {
      watcher.accessing(Access.Kind.WRITE, ByteRange.of(address, count), value);
    }
    if ((address & 7) <= 8 - count && pages.overwrite(address, count, value)) {
      return;
    }
    claim(method, address, count);
    int head = Math.min(count, 8 - (address & 7));
    pages.store(address, head, value, -1);
    if (head < count) {
      pages.store(address + head, count - head, value >>> (8 * head), -1);
    }
  }

  @Override
  public void copy(int from, int to, int length) {
    meter.burn(1);
    if (length < 0) {
      throw meter.trip(
          MemoryRules.IN_BOUNDS.broken(
              "copy was given the negative length " + length + ".",
              "a length of 0 or more",
              "length " + length),
          null);
    }
    if (length == 0) {
      return;
    }
    tell(Access.Kind.READ, from, length);
    checkReachable("copy", "reads", from, length);
    tell(Access.Kind.WRITE, to, length);
    claim("copy", to, length);
    meter.step((length + 7L) / 8);
    note(from, length);
    note(to, -length);
    for (int done = 0; done < length; ) {
      int rest = length - done;
      if (to <= from) {
        int count = Math.min(rest, 8 - Math.max((from + done) & 7, (to + done) & 7));
        carry(from + done, to + done, count);
        done += count;
      } else {
        int count = Math.min(rest, 1 + Math.min((from + rest - 1) & 7, (to + rest - 1) & 7));
        carry(from + rest - count, to + rest - count, count);
        done += count;
      }
    }
  }

  Accesses accesses() {
    return new Accesses(accessCount, accessDigest);
  }

  private void countRead(int address, int count) {
    meter.step();
    note(address, count);
    tell(Access.Kind.READ, address, count);
  }

  /** Adds an access to the digest. The width of a write is negative. */
  private void note(int address, int signedBytes) {
    accessCount++;
    accessDigest = (accessDigest + address + ((long) signedBytes << 32)) * 0x9E3779B97F4A7C15L;
  }

  private void carry(int from, int to, int count) {
    pages.store(to, count, pages.value(from, count), pages.flags(Pages.DEFINED, from, count));
  }

  /** Checks that the allocator may write the range, and adds it to the footprint. */
  private void claim(String method, int address, int count) {
    checkReachable(method, "writes", address, count);
    int live = pages.firstWith(Pages.LIVE, address, address + count);
    if (live >= 0) {
      int after = pages.firstWithout(Pages.LIVE, live, address + count);
      ByteRange hit = new ByteRange(live, after < 0 ? address + count : after);
      throw meter.trip(
          MemoryRules.KEEP_PAYLOADS.broken(
              method
                  + " writes "
                  + ByteRange.of(address, count).describe()
                  + ", into a live payload.",
              "no write to a live payload",
              hit.describe() + " overwritten"),
          hit);
    }
    footprint.add(address, address + count);
  }

  private void checkReachable(String method, String verb, int address, int count) {
    if (address < 0 || address > size - count) {
      ByteRange bytes = ByteRange.of(address, count);
      String all = ByteRange.of(0, size).describe();
      throw meter.trip(
          MemoryRules.IN_BOUNDS.broken(
              method + " " + verb + " " + bytes.describe() + ", but the memory is " + all + ".",
              "an access within " + all,
              bytes.describe()),
          bytes);
    }
    int bank = banks.firstInactive(address, address + count);
    if (bank >= 0) {
      ByteRange bytes = ByteRange.of(address, count);
      throw meter.trip(
          MemoryRules.ACTIVE_BANKS.broken(
              method + " " + verb + " " + bytes.describe() + ", but bank " + bank + " is inactive.",
              "bank " + bank + " active",
              "bank " + bank + " inactive"),
          bytes);
    }
  }

  @Override
  public int moduleCount() {
    return spec.modules();
  }

  @Override
  public int banksPerModule() {
    return spec.banksPerModule();
  }

  @Override
  public int bankSize() {
    return spec.bankBytes();
  }

  @Override
  public boolean isActive(int bank) {
    checkExists("isActive", bank);
    return banks.isActive(bank);
  }

  @Override
  public void activate(int bank) {
    checkExists("activate", bank);
    tell(Access.Kind.ACTIVATE, (long) bank * spec.bankBytes(), spec.bankBytes());
    if (banks.isActive(bank)) {
      throw switchedTwice("activate", bank, "inactive", "active");
    }
    banks.activate(bank);
  }

  @Override
  public void deactivate(int bank) {
    checkExists("deactivate", bank);
    tell(Access.Kind.DEACTIVATE, (long) bank * spec.bankBytes(), spec.bankBytes());
    if (!banks.isActive(bank)) {
      throw switchedTwice("deactivate", bank, "active", "inactive");
    }
    int start = bank * spec.bankBytes();
    int stop = start + spec.bankBytes();
    int live = pages.firstWith(Pages.LIVE, start, stop);
    if (live >= 0) {
      int after = pages.firstWithout(Pages.LIVE, live, stop);
      throw meter.trip(
          MemoryRules.ACTIVE_BANKS.broken(
              "deactivate(" + bank + ") switches off a bank that holds a live payload.",
              "bank " + bank + " left active",
              "bank " + bank + " deactivated"),
          new ByteRange(live, after < 0 ? stop : after));
    }
    banks.deactivate(bank);
    pages.change(Pages.Change.ERASE, start, stop);
  }

  private void checkExists(String method, int bank) {
    meter.step();
    if (bank < 0 || bank >= spec.banks()) {
      throw meter.trip(
          MemoryRules.SWITCH_PROPERLY.broken(
              method + "(" + bank + ") names a bank that does not exist.",
              "a bank from 0 to " + (spec.banks() - 1),
              "bank " + bank),
          null);
    }
  }

  private Violation switchedTwice(String method, int bank, String expected, String actual) {
    return meter.trip(
        MemoryRules.SWITCH_PROPERLY.broken(
            method + "(" + bank + ") was called, but that bank is already " + actual + ".",
            "an " + expected + " bank",
            "bank " + bank + " " + actual),
        ByteRange.of((long) bank * spec.bankBytes(), spec.bankBytes()));
  }

  @Override
  public int hashCode() {
    return size;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public String toString() {
    return "Memory of " + size + " bytes";
  }
}
