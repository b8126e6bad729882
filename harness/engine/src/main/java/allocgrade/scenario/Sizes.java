package allocgrade.scenario;

import allocgrade.io.Quantities;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A distribution of request sizes, typed as {@code 24}, {@code 8-512}, {@code 8-24 step 2} or
 * {@code 1-4KiB log}.
 *
 * @param logarithmic whether each doubling of the size is as likely as any other
 */
public record Sizes(int least, int most, int step, boolean logarithmic) {
  private static final Pattern FORM =
      Pattern.compile("(\\w+)(?:\\s*[-\u2013]\\s*(\\w+))?(?:\\s+step\\s+(\\w+))?(\\s+log)?");

  /** Reads sizes, or one number in any form that a rubric may write it in, such as "4 KiB". */
  public static Sizes parseOneOrMany(String text) {
    try {
      int size = number(text, 1);
      return new Sizes(size, size, 1, false);
    } catch (IllegalArgumentException notOneNumber) {
      return parse(text);
    }
  }

  public static Sizes parse(String text) {
    Matcher match = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!match.matches()) {
      throw new IllegalArgumentException(
          "'" + text + "' are no sizes. Write such as 24, 8-512, 8-24 step 2, or 1-4KiB log");
    }
    int least = number(match.group(1), 1);
    return new Sizes(
        least,
        match.group(2) == null ? least : number(match.group(2), least),
        match.group(3) == null ? 1 : number(match.group(3), 1),
        match.group(4) != null);
  }

  public int draw(Random random) {
    if (step == 1 && !logarithmic) {
      return least + random.nextInt(most - least + 1);
    }
    int offset =
        logarithmic
            ? Math.min(most, onLogScale(random.nextDouble())) - least
            : random.nextInt((most - least) / step + 1) * step;
    return least + offset / step * step;
  }

  /** The quick power may differ between machines in its last bits, which matter only at a step. */
  private int onLogScale(double share) {
    double ratio = (most + 1.0) / least;
    double size = least * Math.pow(ratio, share);
    boolean nearStep = Math.abs(size - (long) (size + 0.5)) < size * 1e-12;
    return (int) (nearStep ? least * StrictMath.pow(ratio, share) : size);
  }

  public double mean() {
    return logarithmic
        ? (most + 1.0 - least) / StrictMath.log((most + 1.0) / least)
        : (least + (double) most) / 2;
  }

  private static int number(String text, int least) {
    return (int) Quantities.whole(text, least, Integer.MAX_VALUE);
  }
}
