package allocgrade.c.runtime;

/** The functions of {@code math.h} and their kin. Each gives the same bits on every machine. */
public final class Calculations {
  private final AddressSpace space;
  private int seed;

  Calculations(AddressSpace space) {
    this.space = space;
  }

  public double sqrt(double x) {
    return Math.sqrt(x);
  }

  public double ceil(double x) {
    return Math.ceil(x);
  }

  public double floor(double x) {
    return Math.floor(x);
  }

  public double round(double x) {
    return Operators.towardsZero(x + Math.copySign(Math.nextDown(0.5), x));
  }

  public double fabs(double x) {
    return Math.abs(x);
  }

  public double fmod(double x, double y) {
    return x % y;
  }

  public double fmin(double x, double y) {
    return Math.min(x, y);
  }

  public double fmax(double x, double y) {
    return Math.max(x, y);
  }

  public double pow(double x, double y) {
    return StrictMath.pow(x, y);
  }

  public double exp(double x) {
    return StrictMath.exp(x);
  }

  public double log(double x) {
    return StrictMath.log(x);
  }

  public double log10(double x) {
    return StrictMath.log10(x);
  }

  /** It is exact for a power of two, where size classes have their edges. */
  public double log2(double x) {
    int exponent = Math.getExponent(x);
    return exponent + StrictMath.log(Math.scalb(x, -exponent)) / StrictMath.log(2);
  }

  public int abs(int x) {
    return Math.abs(x);
  }

  public long llabs(long x) {
    return Math.abs(x);
  }

  public long labs(long x) {
    return Math.abs(space.pointerBytes() == Long.BYTES ? x : (int) x);
  }

  /** A narrower integer arrives with zeroes above it, so this serves for all three widths. */
  public int ffs(long x) {
    return x == 0 ? 0 : Long.numberOfTrailingZeros(x) + 1;
  }

  public int ffsl(long x) {
    return ffs(x);
  }

  public int ffsll(long x) {
    return ffs(x);
  }

  public void srand(int newSeed) {
    seed = newSeed;
  }

  public int rand() {
    seed = seed * 1_103_515_245 + 12_345;
    return Integer.rotateLeft(seed, 16) & Integer.MAX_VALUE;
  }

  /** Multiplies two 128-bit numbers, as clang does to see whether a product overflows. */
  public void multi3(long product, long low, long high, long otherLow, long otherHigh) {
    long carry = Math.multiplyHigh(low, otherLow) + (low >> 63 & otherLow) + (otherLow >> 63 & low);
    space.putLong(product, low * otherLow);
    space.putLong(product + Long.BYTES, carry + low * otherHigh + high * otherLow);
  }
}
