package allocgrade.run;

import allocgrade.finding.ByteRange;

/**
 * A block that was granted.
 *
 * @param operation the number of the operation that made it, from 1
 */
public record Block(int id, int address, int size, int operation) {
  /** Returns the address after its last byte. */
  public int end() {
    return address + size;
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
