package allocgrade.course;

import allocgrade.io.InputException;
import allocgrade.io.Quantities;
import allocgrade.io.TextFiles;
import allocgrade.rubric.YamlMapping;
import allocgrade.rubric.YamlValue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The settings of a course, as they were typed. Each was checked when it came in.
 *
 * @param values by the name that the file has for each setting
 * @param extensions a length of time or a new due date, by student or hand-in
 */
public record Course(Map<String, String> values, Map<String, String> extensions) {
  public static final Course NONE = new Course(Map.of(), Map.of());

  private static final String FORMAT = "1";
  private static final int MAX_BYTES = 1 << 20;

  /** The settings that take one value. In the file, their names are in lower case with hyphens. */
  public enum Setting {
    RUBRIC,
    LAYOUT,
    SUBFOLDER,
    ROSTER,
    GRADEBOOK,
    COLUMN,
    ZERO_FOR_MISSING,
    DUE,
    TIME_ZONE,
    GRACE,
    LATE_PENALTY,
    LATE_PENALTY_PER_DAY,
    LATE_PENALTY_CAP;

    String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private String checked(String text) {
      switch (this) {
        case DUE -> Times.time(text);
        case TIME_ZONE -> Times.zone(text);
        case GRACE -> Times.duration(text);
        case ZERO_FOR_MISSING -> Quantities.truth(text);
        case LATE_PENALTY, LATE_PENALTY_PER_DAY, LATE_PENALTY_CAP -> LateRule.amount(text);
        default -> {}
      }
      return text;
    }
  }

  /** Reads a course file. The paths in it start from its own folder. */
  public static Course read(Path file) {
    String text = TextFiles.read(file, "course file", MAX_BYTES).text();
    YamlMapping root = YamlValue.parse(file.toString(), text, "the course file").mapping();
    YamlValue format = root.get("format", FORMAT);
    if (!format.text().equals(FORMAT)) {
      throw format.error(
          "this version of allocgrade reads course files of format "
              + FORMAT
              + ", not "
              + format.text()
              + ". Use a newer version.");
    }
    root.only(
        Stream.concat(
                Stream.of("format", "extensions"), Stream.of(Setting.values()).map(Setting::key))
            .toList());
    Map<String, String> values = new TreeMap<>();
    for (Setting setting : Setting.values()) {
      root.find(setting.key())
          .filter(value -> !value.text().isEmpty())
          .ifPresent(
              value ->
                  values.put(
                      setting.key(),
                      value.as(typed -> located(file, setting, setting.checked(typed)))));
    }
    Map<String, String> extensions = new TreeMap<>();
    root.entries("extensions")
        .forEach(
            entry ->
                extensions.put(entry.key().text(), entry.value().as(Course::checkedExtension)));
    return new Course(values, extensions);
  }

  public Optional<String> get(Setting setting) {
    return Optional.ofNullable(values.get(setting.key()));
  }

  /** Returns a phrase for each part of the late rule; none if there is no rule. */
  public List<String> lateRule() {
    return Stream.concat(
            EnumSet.range(Setting.DUE, Setting.LATE_PENALTY_CAP).stream()
                .flatMap(
                    setting -> get(setting).map(value -> setting.key() + " " + value).stream()),
            extensions.entrySet().stream()
                .map(entry -> "extension for " + entry.getKey() + " " + entry.getValue()))
        .toList();
  }

  public boolean givesZeroForMissing() {
    return get(Setting.ZERO_FOR_MISSING).map(Quantities::truth).orElse(false);
  }

  /** Throws an {@link InputException} if the text is no value of the setting. */
  public Course with(Setting setting, String text) {
    return overriddenBy(new Course(Map.of(setting.key(), typed(text, setting::checked)), Map.of()));
  }

  public Course withExtension(String student, String text) {
    return overriddenBy(
        new Course(Map.of(), Map.of(student, typed(text, Course::checkedExtension))));
  }

  public Course overriddenBy(Course other) {
    Map<String, String> allValues = new TreeMap<>(values);
    allValues.putAll(other.values);
    Map<String, String> allExtensions = new TreeMap<>(extensions);
    allExtensions.putAll(other.extensions);
    return new Course(allValues, allExtensions);
  }

  private static String typed(String text, UnaryOperator<String> check) {
    try {
      return check.apply(text.strip());
    } catch (IllegalArgumentException e) {
      throw new InputException(e.getMessage() + ".", e);
    }
  }

  private static String checkedExtension(String text) {
    return (Times.isDate(text) ? Setting.DUE : Setting.GRACE).checked(text);
  }

  private static String located(Path file, Setting setting, String text) {
    boolean isPath =
        setting == Setting.ROSTER
            || setting == Setting.GRADEBOOK
            || (setting == Setting.RUBRIC && Files.exists(file.resolveSibling(text)));
    return isPath ? file.resolveSibling(text).toString() : text;
  }
}
