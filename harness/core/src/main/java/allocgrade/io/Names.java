package allocgrade.io;

import allocgrade.Internal;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Suggests the valid name that a mistyped one was meant to be. */
@Internal
public final class Names {
  private static final int MAX_LISTED = 12;
  private static final int MAX_COMPARED_CHARS = 100;

  private Names() {}

  /** Returns a sentence that names {@code what} is unknown, the nearest name, and the choices. */
  public static String unknown(String what, String name, Collection<String> valid) {
    String message = "unknown " + what + " '" + name + "'.";
    if (valid.isEmpty()) {
      return message + " There is none to choose from.";
    }
    message += " Did you mean '" + nearest(name, valid).orElseThrow() + "'?";
    return valid.size() == 1 || valid.size() > MAX_LISTED
        ? message
        : message + " Choose from: " + String.join(", ", valid) + ".";
  }

  /** Returns the name with the least edit distance, ignoring case; the first one of a tie. */
  public static Optional<String> nearest(String name, Collection<String> valid) {
    return valid.stream().min(Comparator.comparingInt(v -> distance(fold(name), fold(v))));
  }

  private static String fold(String name) {
    return name.substring(0, Math.min(name.length(), MAX_COMPARED_CHARS)).toLowerCase(Locale.ROOT);
  }

  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
