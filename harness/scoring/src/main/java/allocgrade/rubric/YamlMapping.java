package allocgrade.rubric;

import allocgrade.Internal;
import allocgrade.io.InputException;
import allocgrade.io.Quantities;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A YAML mapping, in the file's order, whose keys match in any letter case. */
@Internal
public record YamlMapping(YamlValue self, String name, Map<String, Entry> byKey) {
  public record Entry(YamlValue key, YamlValue value) {}

  /** Returns this mapping, or throws at the first key that is not one of these. */
  public YamlMapping only(Collection<String> keys) {
    byKey.values().forEach(entry -> entry.key().oneOf("setting", keys));
    return this;
  }

  /** Throws at the first key that is valid elsewhere, but not for {@code what}. */
  void applyingTo(String what, Collection<String> keys) {
    byKey.forEach(
        (key, entry) -> {
          if (!keys.contains(key)) {
            throw entry
                .key()
                .error(
                    "'"
                        + key
                        + "' does not apply to "
                        + what
                        + ". Remove it; that takes: "
                        + String.join(", ", keys)
                        + ".");
          }
        });
  }

  /** Returns a mapping with no entries, at the same place in the file. */
  YamlMapping emptied() {
    return new YamlMapping(self, name, Map.of());
  }

  boolean has(String key) {
    return byKey.containsKey(key);
  }

  public Optional<YamlValue> find(String key) {
    return Optional.ofNullable(byKey.get(key)).map(Entry::value);
  }

  /** Returns a value that must be there; {@code example} shows the user what to add. */
  public YamlValue get(String key, String example) {
    return find(key)
        .orElseThrow(
            () ->
                error(
                    name
                        + " lacks '"
                        + key
                        + "'. Add it, such as '"
                        + key
                        + ": "
                        + example
                        + "'."));
  }

  String text(String key, String otherwise) {
    return find(key).map(YamlValue::text).filter(text -> !text.isEmpty()).orElse(otherwise);
  }

  long whole(String key, long otherwise, long least, long most) {
    return find(key)
        .map(value -> value.as(text -> Quantities.whole(text, least, most)))
        .orElse(otherwise);
  }

  boolean flag(String key) {
    return find(key).map(value -> value.as(Quantities::truth)).orElse(false);
  }

  List<YamlValue> items(String key) {
    return find(key).map(YamlValue::items).orElse(List.of());
  }

  public Collection<Entry> entries() {
    return byKey.values();
  }

  /** Returns the entries of a mapping within this one; none if it is absent. */
  public Collection<Entry> entries(String key) {
    return find(key).map(value -> value.mapping().entries()).orElse(List.of());
  }

  /** Reads a number of points: 0 or more, with at most two decimals. */
  Optional<BigDecimal> points(String key) {
    return find(key).map(value -> value.as(YamlMapping::parsePoints));
  }

  InputException error(String message) {
    return self.error(message);
  }

  private static BigDecimal parsePoints(String text) {
    BigDecimal points = Quantities.decimal(text);
    if (points.signum() < 0 || text.endsWith("%") || points.stripTrailingZeros().scale() > 2) {
      throw new IllegalArgumentException(
          "'"
              + text
              + "' is not a number of points. Write 0 or more, with at most two decimals and no sign");
    }
    return points;
  }
}
