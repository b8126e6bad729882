package allocgrade.c.runtime;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Fills in one format of {@code printf}. It never touches the heap, so it takes no steps. */
final class Format {
  private static final int MAX_CHARS = 16 << 10;
  private static final int MAX_WIDTH = 1000;
  private static final Pattern CONVERSION =
      Pattern.compile(
          "%([-+ #0']{0,6})(\\*|\\d{1,9})?(?:\\.(\\*|\\d{0,9}))?(hh|h|ll|l|j|z|t)?([diuoxXpcsfFeEgG%])");

  private final AddressSpace space;
  private long nextArgument;

  /** Prepares to take arguments from where clang lays them out, each at a multiple of its size. */
  Format(AddressSpace space, long arguments) {
    this.space = space;
    nextArgument = arguments;
  }

  static String string(AddressSpace space, long address) {
    String text = space.own().text(address, MAX_CHARS);
    return Objects.requireNonNullElse(text, address == 0 ? "(null)" : "(text in the heap)");
  }

  String apply(long format) {
    StringBuilder text = new StringBuilder();
    Matcher conversion = CONVERSION.matcher(string(space, format));
    while (text.length() < MAX_CHARS && conversion.find()) {
      conversion.appendReplacement(text, Matcher.quoteReplacement(convert(conversion)));
    }
    return conversion.appendTail(text).toString();
  }

  private String convert(MatchResult conversion) {
    String flags = conversion.group(1);
    int width = number(conversion.group(2), 0);
    int precision = number(conversion.group(3), -1);
    char letter = conversion.group(5).charAt(0);
    String text =
        switch (letter) {
          case '%' -> "%";
          case 'c' -> String.valueOf((char) (next(4) & 0xFF));
          case 's' -> {
            String whole =
                string(space, unsigned(next(space.pointerBytes()), space.pointerBytes()));
            yield precision < 0 ? whole : whole.substring(0, Math.min(precision, whole.length()));
          }
          case 'p' -> {
            long pointer = unsigned(next(space.pointerBytes()), space.pointerBytes());
            yield pointer == 0 ? "(nil)" : "0x" + Long.toHexString(pointer);
          }
          case 'd', 'i', 'u', 'o', 'x', 'X' ->
              integer(letter, flags, precision, bytesOf(conversion.group(4)));
          default -> decimal(letter, precision < 0 ? 6 : precision);
        };
    int missing = Math.max(0, Math.abs(width) - text.length());
    if (flags.contains("-") || width < 0) {
      return text + " ".repeat(missing);
    }
    if (!flags.contains("0")) {
      return " ".repeat(missing) + text;
    }
    return text.replaceFirst("^(0[xX]|[-+]|)", "$1" + "0".repeat(missing));
  }

  private String integer(char letter, String flags, int precision, int bytes) {
    int unusedBits = Long.SIZE - Byte.SIZE * bytes;
    long value = next(Math.max(bytes, Integer.BYTES)) << unusedBits >> unusedBits;
    boolean signed = letter == 'd' || letter == 'i';
    int radix = letter == 'o' ? 8 : letter == 'x' || letter == 'X' ? 16 : 10;
    String digits = Long.toUnsignedString(signed ? Math.abs(value) : unsigned(value, bytes), radix);
    String prefix = "";
    if (signed) {
      prefix = value < 0 ? "-" : flags.contains("+") ? "+" : "";
    } else if (radix == 16 && flags.contains("#") && value != 0) {
      prefix = "0x";
    }
    String text = prefix + "0".repeat(Math.max(0, precision - digits.length())) + digits;
    return letter == 'X' ? text.toUpperCase(Locale.ROOT) : text;
  }

  private String decimal(char letter, int precision) {
    double value = Double.longBitsToDouble(next(8));
    char form = Character.toLowerCase(letter);
    String text = String.format(Locale.ROOT, "%." + precision + form, value);
    return form == 'g' && text.contains(".") ? text.replaceFirst("\\.?0+(e|$)", "$1") : text;
  }

  private int bytesOf(@Nullable String length) {
    return switch (Objects.requireNonNullElse(length, "")) {
      case "hh" -> 1;
      case "h" -> 2;
      case "" -> 4;
      case "ll", "j" -> 8;
      default -> space.pointerBytes();
    };
  }

  private int number(@Nullable String written, int otherwise) {
    if (written == null) {
      return otherwise;
    }
    long value = written.equals("*") ? next(4) : Long.parseLong("0" + written);
    return (int) Math.max(-MAX_WIDTH, Math.min(value, MAX_WIDTH));
  }

  private long next(int bytes) {
    long address = (nextArgument + bytes - 1) & -bytes;
    nextArgument = address + bytes;
    return space.own().holds(address, bytes) ? space.own().get((int) address, bytes) : 0;
  }

  private static long unsigned(long value, int bytes) {
    return value & (-1L >>> (Long.SIZE - Byte.SIZE * bytes));
  }
}
