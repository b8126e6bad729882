package reference;

import allocgrade.spi.Memory;
import java.util.BitSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A sparse memory that fails the test at any access that the SPI forbids. */
final class StrictMemory implements Memory {
  /** The sizes of the payloads that the allocator may not write, by address. */
  final NavigableMap<Integer, Integer> payloads = new TreeMap<>();

  private final Machine machine;
  private final NavigableMap<Integer, Byte> defined = new TreeMap<>();
  private final BitSet active = new BitSet();
  private int activations;
  private long accesses;

  StrictMemory(Machine machine) {
    this.machine = machine;
    active.set(0, machine.isFlat());
  }

  int activations() {
    return activations;
  }

  int activeBanks() {
    return active.cardinality();
  }

  long accesses() {
    return accesses;
  }

  /** Fails unless the range lies in active banks and outside every payload. */
  void requireWritable(int address, int length) {
    requireActive(address, length);
    Map.Entry<Integer, Integer> below = payloads.lowerEntry(address + length);
    require(below == null || below.getKey() + below.getValue() <= address, "a payload", address);
  }

  @Override
  public int size() {
    return machine.bytes();
  }

  @Override
  public int alignment() {
    return machine.alignment();
  }

  @Override
  public byte getByte(int address) {
    return (byte) read(address, Byte.BYTES);
  }

  @Override
  public void putByte(int address, byte value) {
    write(address, Byte.BYTES, value);
  }

  @Override
  public short getShort(int address) {
    return (short) read(address, Short.BYTES);
  }

  @Override
  public void putShort(int address, short value) {
    write(address, Short.BYTES, value);
  }

  @Override
  public int getInt(int address) {
    return (int) read(address, Integer.BYTES);
  }

  @Override
  public void putInt(int address, int value) {
    write(address, Integer.BYTES, value);
  }

  @Override
  public long getLong(int address) {
    return read(address, Long.BYTES);
  }

  @Override
  public void putLong(int address, long value) {
    write(address, Long.BYTES, value);
  }

  @Override
  public void copy(int from, int to, int length) {
    requireActive(from, length);
    requireWritable(to, length);
    Map<Integer, Byte> carried = new TreeMap<>(defined.subMap(from, from + length));
    forget(to, length);
    carried.forEach((address, value) -> defined.put(address - from + to, value));
  }

  /** Makes a range undefined, as a payload is to the allocator once the caller has written it. */
  void forget(int address, int length) {
    defined.subMap(address, address + length).clear();
  }

  @Override
  public int moduleCount() {
    return machine.modules();
  }

  @Override
  public int banksPerModule() {
    return machine.banksPerModule();
  }

  @Override
  public int bankSize() {
    return machine.bankBytes();
  }

  @Override
  public boolean isActive(int bank) {
    require(bank >= 0 && bank < moduleCount() * banksPerModule(), "a missing bank", bank);
    return active.get(bank);
  }

  @Override
  public void activate(int bank) {
    require(!isActive(bank), "an active bank", bank);
    active.set(bank);
    activations++;
  }

  @Override
  public void deactivate(int bank) {
    requireWritable(bank * bankSize(), bankSize());
    active.clear(bank);
    forget(bank * bankSize(), bankSize());
  }

  private long read(int address, int length) {
    accesses++;
    requireActive(address, length);
    long value = 0;
    for (int at = address + length - 1; at >= address; at--) {
      require(defined.containsKey(at), "an undefined byte", at);
      value = value << Byte.SIZE | Byte.toUnsignedLong(defined.get(at));
    }
    return value;
  }

  private void write(int address, int length, long value) {
    accesses++;
    requireWritable(address, length);
    for (int i = 0; i < length; i++) {
      defined.put(address + i, (byte) (value >> (i * Byte.SIZE)));
    }
  }

  private void requireActive(int address, int length) {
    require(address >= 0 && length >= 0 && length <= size() - address, "the outside", address);
    int lastBank = (address + length - 1) / bankSize();
    require(active.nextClearBit(address / bankSize()) > lastBank, "an inactive bank", address);
  }

  private void require(boolean condition, String touched, int where) {
    if (!condition) {
      throw new AssertionError("touched " + touched + " at " + where + " on " + machine);
    }
  }
}
