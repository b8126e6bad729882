package allocgrade.scenario;

import allocgrade.io.Names;
import allocgrade.io.Quantities;
import allocgrade.spi.Policy;
import allocgrade.trace.Policies;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Something that a rubric may set for a scenario.
 *
 * @param otherwise the default, as it would be typed
 * @param parser throws an {@link IllegalArgumentException} that tells a user what to write
 */
public record Setting<T>(String name, String otherwise, Function<String, T> parser) {
  public static Setting<Integer> whole(String name, int otherwise, int least, int most) {
    return new Setting<>(
        name, String.valueOf(otherwise), text -> (int) Quantities.whole(text, least, most));
  }

  public static Setting<Boolean> flag(String name, String otherwise) {
    return new Setting<>(name, otherwise, Quantities::truth);
  }

  /** A number from 0 to 1, or a percentage. */
  public static Setting<Double> share(String name, String otherwise) {
    return new Setting<>(
        name,
        otherwise,
        text -> {
          double share = Quantities.decimal(text).doubleValue();
          if (share < 0 || share > 1) {
            throw new IllegalArgumentException("'" + text + "' is out of range. Write 0% to 100%");
          }
          return share;
        });
  }

  /** One of some words, the first being the default. */
  public static Setting<String> choice(String name, String... words) {
    return new Setting<>(
        name,
        words[0],
        text -> {
          String word = text.strip().toLowerCase(Locale.ROOT);
          if (!List.of(words).contains(word)) {
            throw new IllegalArgumentException(Names.unknown(name, text, List.of(words)));
          }
          return word;
        });
  }

  public static Setting<List<Policy>> policies(String otherwise) {
    return new Setting<>(
        "policies",
        otherwise,
        text ->
            Pattern.compile("[^,\\s]+")
                .matcher(text)
                .results()
                .map(word -> Policies.parse(word.group()))
                .toList());
  }

  public static Setting<Sizes> sizes(String otherwise) {
    return new Setting<>("sizes", otherwise, Sizes::parse);
  }
}
