package allocgrade.c.runtime;

/** What translated code calculates by a call, so that no expression holds a jump. */
public final class Operators {
  private static final double TWO_TO_THE_63 = 0x1p63;

  private Operators() {}

  public static boolean eq(int comparison) {
    return comparison == 0;
  }

  public static boolean ne(int comparison) {
    return comparison != 0;
  }

  public static boolean lt(int comparison) {
    return comparison < 0;
  }

  public static boolean ge(int comparison) {
    return comparison >= 0;
  }

  public static boolean gt(int comparison) {
    return comparison > 0;
  }

  public static boolean le(int comparison) {
    return comparison <= 0;
  }

  public static int select(int first, int second, int condition) {
    return condition != 0 ? first : second;
  }

  public static long select(long first, long second, int condition) {
    return condition != 0 ? first : second;
  }

  public static float select(float first, float second, int condition) {
    return condition != 0 ? first : second;
  }

  public static double select(double first, double second, int condition) {
    return condition != 0 ? first : second;
  }

  public static double towardsZero(double value) {
    return value < 0 ? Math.ceil(value) : Math.floor(value);
  }

  public static long toUnsigned(double value) {
    return value >= TWO_TO_THE_63 ? (long) (value - TWO_TO_THE_63) | Long.MIN_VALUE : (long) value;
  }

  public static double fromUnsigned(long value) {
    return value >= 0 ? (double) value : 2.0 * (double) (value >>> 1 | (value & 1));
  }

  public static void put(long value, long[] variables, int slot) {
    variables[slot] = value;
  }
}
