package allocgrade.sandbox.hooks;

import java.lang.reflect.Array;

/** What Java objects are taken to cost, whatever the JVM really uses. */
public final class SizeModel {
  public static final int HEADER_BYTES = 16;
  public static final int REFERENCE_BYTES = 4;
  public static final int JDK_OBJECT_BYTES = 32;

  private SizeModel() {}

  /** Returns the bytes of a field or an array element. */
  public static int slotBytes(Class<?> type) {
    if (type == long.class || type == double.class) {
      return 8;
    }
    if (type == short.class || type == char.class) {
      return 2;
    }
    return type == byte.class || type == boolean.class ? 1 : REFERENCE_BYTES;
  }

  /** Returns the bytes of an object whose fields or elements take {@code contentBytes}. */
  public static long objectBytes(long contentBytes) {
    return (HEADER_BYTES + contentBytes + 7) & -8;
  }

  /** Returns the bytes of a string or an array. */
  public static long sequenceBytes(Object sequence) {
    if (sequence instanceof String text) {
      return objectBytes(2L * text.length());
    }
    long elementBytes = slotBytes(sequence.getClass().getComponentType());
    return objectBytes(elementBytes * Array.getLength(sequence));
  }
}
