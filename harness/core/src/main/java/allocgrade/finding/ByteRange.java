package allocgrade.finding;

/** The bytes from {@code start} up to, but not including, {@code end}. */
public record ByteRange(long start, long end) {
  public static ByteRange of(long address, long bytes) {
    return new ByteRange(address, address + bytes);
  }

  /** Returns "byte 8" or "bytes 8 to 15". */
  public String describe() {
    return end - start <= 1 ? "byte " + start : "bytes " + start + " to " + (end - 1);
  }
}
