package allocgrade.run;

import allocgrade.finding.ByteRange;

/** A block that was granted. */
public final class Block {
  private final int id;
  private final int address;
  private final int size;
  private final int operation;
  private boolean live = true;

  Block(int id, int address, int size, int operation) {
    this.id = id;
    this.address = address;
    this.size = size;
    this.operation = operation;
  }

  public int id() {
    return id;
  }

  public int address() {
    return address;
  }

  public int size() {
    return size;
  }

  /** Returns the address after its last byte. */
  public int end() {
    return address + size;
  }

  /** Returns the number of the operation that made it, from 1. */
  int operation() {
    return operation;
  }

  boolean isLive() {
    return live;
  }

  void retire() {
    live = false;
  }

  /** Returns words such as "block 2 (bytes 8 to 31, from operation 3)". */
  String describe() {
    return "block "
        + id
        + " ("
        + ByteRange.of(address, size).describe()
        + ", from operation "
        + operation
        + ")";
  }
}
