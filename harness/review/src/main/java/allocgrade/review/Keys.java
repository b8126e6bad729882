package allocgrade.review;

import allocgrade.batch.state.Digest;
import allocgrade.io.InputException;
import java.util.List;
import java.util.function.Function;

/**
 * The page names a hand-in or a file by a key, which is looked up among those that exist. So no
 * text from the browser becomes a path, and a key gives no name away.
 */
final class Keys {
  private static final int HEX_DIGITS = 16;

  private Keys() {}

  static String of(String name) {
    return new Digest().add(name).hex().substring(0, HEX_DIGITS);
  }

  static <T> T find(String key, List<T> all, Function<T, String> name) {
    return all.stream()
        .filter(item -> of(name.apply(item)).equals(key))
        .findFirst()
        .orElseThrow(() -> new InputException("That is no longer in the class. Reload the page."));
  }
}
