package allocgrade.wire;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The values that hold no other values. */
enum Scalar implements Codec {
  BOOLEAN(boolean.class, Boolean.class),
  INT(int.class, Integer.class),
  LONG(long.class, Long.class),
  DOUBLE(double.class, Double.class),
  STRING(String.class, String.class),
  BYTES(byte[].class, byte[].class),
  DECIMAL(BigDecimal.class, BigDecimal.class);

  /** Bounds a decimal's scale and bytes: printing 1E+999999999 would take minutes. */
  private static final int LARGEST_DECIMAL = 4096;

  private final Class<?> plain;
  private final Class<?> boxed;

  Scalar(Class<?> plain, Class<?> boxed) {
    this.plain = plain;
    this.boxed = boxed;
  }

  static Scalar of(Class<?> type) {
    for (Scalar scalar : values()) {
      if (type == scalar.plain || type == scalar.boxed) {
        return scalar;
      }
    }
    throw new IllegalArgumentException(type + " is not plain data");
  }

  @Override
  public void write(Object value, Encoder out) {
    switch (this) {
      case BOOLEAN -> out.number((Boolean) value ? 1 : 0);
      case INT, LONG -> out.number(((Number) value).longValue());
      // Round numbers end in zero bytes, which are dropped once they come first.
      case DOUBLE -> out.number(Long.reverseBytes(Double.doubleToLongBits((Double) value)));
      case STRING -> out.bytes(((String) value).getBytes(StandardCharsets.UTF_8));
      case BYTES -> out.bytes((byte[]) value);
      case DECIMAL -> {
        out.number(((BigDecimal) value).scale());
        out.bytes(((BigDecimal) value).unscaledValue().toByteArray());
      }
    }
  }

  @Override
  public Object read(Decoder in) {
    return switch (this) {
      case BOOLEAN -> in.choice(2) == 1;
      case INT -> in.between(Integer.MIN_VALUE, Integer.MAX_VALUE);
      case LONG -> in.number();
      case DOUBLE -> Double.longBitsToDouble(Long.reverseBytes(in.number()));
      case STRING -> readString(in);
      case BYTES -> in.bytes();
      case DECIMAL -> readDecimal(in);
    };
  }

  private static String readString(Decoder in) {
    byte[] bytes = in.bytes();
    String text = new String(bytes, StandardCharsets.UTF_8);
    boolean mayBeDamaged = text.indexOf('\uFFFD') >= 0;
    if (mayBeDamaged && !Arrays.equals(bytes, text.getBytes(StandardCharsets.UTF_8))) {
      throw in.malformed("text that is not UTF-8");
    }
    return text;
  }

  private static BigDecimal readDecimal(Decoder in) {
    int scale = in.between(-LARGEST_DECIMAL, LARGEST_DECIMAL);
    byte[] unscaled = in.bytes();
    if (unscaled.length == 0 || unscaled.length > LARGEST_DECIMAL) {
      throw in.malformed("a decimal of " + unscaled.length + " bytes");
    }
    return new BigDecimal(new BigInteger(unscaled), scale);
  }
}
