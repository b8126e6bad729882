package allocgrade.wire;

/**
 * Encodes records of plain data: other records, sealed interfaces, enums, lists, sets, maps,
 * strings, {@code byte[]}, {@code boolean}, {@code int}, {@code long}, {@code double}, their boxes,
 * {@code BigDecimal} and null.
 *
 * <p>The declared types say what comes next, so the bytes name no class and cannot make one load.
 * They carry no version either: whoever stores them must record which build wrote them.
 *
 * <p>Equal values give equal bytes. To that end a set or map is written, and comes back, sorted.
 * Decoded collections are unmodifiable.
 */
public final class Wire {
  private Wire() {}

  /** Encodes a record, to be decoded as its own class. */
  public static byte[] encode(Object record) {
    return write(record, record.getClass());
  }

  /** Encodes a value, to be decoded as {@code type}, which may be a sealed interface. */
  public static <T> byte[] encode(T value, Class<T> type) {
    return write(value, type);
  }

  /**
   * Decodes all of {@code bytes}, in time and memory proportional to their number.
   *
   * @throws MalformedDataException if they are anything but one whole value of the type
   */
  public static <T> T decode(byte[] bytes, Class<T> type) {
    Decoder in = new Decoder(bytes);
    Object value = Codecs.of(type).read(in);
    in.expectEnd();
    return type.cast(value);
  }

  private static byte[] write(Object value, Class<?> type) {
    Encoder out = new Encoder();
    Codecs.of(type).write(value, out);
    return out.toByteArray();
  }

  /** Decodes the value that {@code bytes} start with, such as a record's first component. */
  public static <T> T decodeStart(byte[] bytes, Class<T> type) {
    return type.cast(Codecs.of(type).read(new Decoder(bytes)));
  }
}
