package allocgrade.rubric;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the tree of criteria: ids, points, and what requires what. */
final class CriteriaReader {
  private static final Pattern IDENTIFIER =
      Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]{0,63}");
  private static final List<String> COMMON_KEYS =
      List.of("id", "title", "requires", "requires-points", "hidden");
  private static final List<String> GROUP_KEYS = List.of("criteria", "cap");
  private static final List<String> LEAF_KEYS = List.of("points", "penalty", "caps-score-at");

  private final ProbeReader probes;
  private final Set<String> ids = new HashSet<>();
  private final Map<String, Criterion> finished = new LinkedHashMap<>();

  /** What a criterion takes over from its group. */
  private record Inherited(List<String> requires, BigDecimal requiresPoints, Audience audience) {}

  CriteriaReader(ProbeReader probes) {
    this.probes = probes;
  }

  List<Criterion> read(YamlValue list) {
    return read(list, new Inherited(List.of(), BigDecimal.ZERO, Audience.EVERYONE));
  }

  static BigDecimal sum(List<Criterion> criteria) {
    return criteria.stream().map(Criterion::points).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Returns a name that is safe in every report, file name and spreadsheet. */
  static String identifier(YamlValue value) {
    if (!IDENTIFIER.matcher(value.text()).matches()) {
      throw value.error(
          "'"
              + value.text()
              + "' will not do as a name. Use up to 64 letters, digits, '-', '_' and '.', such as 'no-overlap'.");
    }
    return value.text();
  }

  private List<Criterion> read(YamlValue list, Inherited inherited) {
    List<Criterion> criteria = new ArrayList<>();
    for (YamlValue item : list.items()) {
      Criterion criterion = criterion(item.mapping(), inherited);
      finished.put(criterion.id(), criterion);
      criteria.add(criterion);
    }
    if (criteria.isEmpty()) {
      throw list.error(
          "'criteria' is empty. List at least one, such as '- {id: builds, check: builds, points: 1}'.");
    }
    return List.copyOf(criteria);
  }

  private Criterion criterion(YamlMapping yaml, Inherited inherited) {
    yaml.only(concat(COMMON_KEYS, GROUP_KEYS, LEAF_KEYS, BasisReader.ALL_KEYS));
    YamlValue idValue = yaml.get("id", "no-overlap");
    String id = identifier(idValue);
    if (!ids.add(YamlValue.fold(id))) {
      throw idValue.error("the id '" + id + "' is used twice. Give each criterion its own.");
    }
    if (Stream.of(Criterion.LATE_PENALTY, Criterion.TOTAL_OVERRIDE)
        .anyMatch(name -> YamlValue.fold(name).equals(YamlValue.fold(id)))) {
      throw idValue.error(
          "the id '" + id + "' has a meaning of its own in staff marks. Choose another.");
    }
    Inherited own = inherit(yaml, inherited);
    Basis basis;
    BigDecimal points;
    if (yaml.has("criteria")) {
      yaml.applyingTo(
          "a group, whose points are those of its criteria", concat(COMMON_KEYS, GROUP_KEYS));
      List<Criterion> children = read(yaml.get("criteria", "[...]"), own);
      basis = new Basis.Group(children);
      points = yaml.points("cap").orElse(sum(children)).min(sum(children));
    } else {
      basis =
          new BasisReader(
                  probes,
                  id,
                  yaml,
                  concat(COMMON_KEYS, LEAF_KEYS),
                  own.audience(),
                  needs(own.requires()))
              .read();
      points = points(yaml, basis);
    }
    return new Criterion(
        id,
        yaml.text("title", id),
        points,
        yaml.points("penalty").orElse(BigDecimal.ZERO),
        yaml.points("caps-score-at").orElse(null),
        own.requires(),
        own.requiresPoints(),
        own.audience() == Audience.STAFF,
        basis);
  }

  private static BigDecimal points(YamlMapping yaml, Basis basis) {
    if (yaml.has("penalty") && basis instanceof Basis.Staff) {
      throw yaml.error("a criterion left to staff has no penalty. Remove it.");
    }
    if (basis instanceof Basis.Staff || !(yaml.has("penalty") || yaml.has("caps-score-at"))) {
      yaml.get("points", "5");
    }
    return yaml.points("points").orElse(BigDecimal.ZERO);
  }

  private Inherited inherit(YamlMapping yaml, Inherited inherited) {
    Audience audience = yaml.flag("hidden") ? Audience.STAFF : inherited.audience();
    Set<String> requires = new LinkedHashSet<>(inherited.requires());
    yaml.items("requires").forEach(name -> requires.add(prerequisite(name, audience)));
    BigDecimal requiresPoints =
        yaml.points("requires-points").orElse(BigDecimal.ZERO).max(inherited.requiresPoints());
    if (requiresPoints.signum() > 0
        && audience == Audience.EVERYONE
        && finished.values().stream().anyMatch(Criterion::hidden)) {
      throw yaml.error(
          "this public criterion counts the points before it, some of which are hidden, so students could not check it."
              + " Move the hidden criteria to the end.");
    }
    return new Inherited(List.copyOf(requires), requiresPoints, audience);
  }

  private String prerequisite(YamlValue name, Audience audience) {
    Criterion required =
        requireNonNull(finished.get(name.oneOf("earlier criterion", finished.keySet())));
    if (required.flatten().allMatch(c -> c.isGroup() || c.isLeftToStaff())) {
      throw name.error(
          "'"
              + required.id()
              + "' is left to staff, so nothing can require it. Use 'requires-points'.");
    }
    if (audience == Audience.EVERYONE && required.flatten().anyMatch(Criterion::hidden)) {
      throw name.error(
          "a public criterion cannot require '"
              + required.id()
              + "', which is or holds a hidden one: students could not check it."
              + " Require public criteria, or hide this one too.");
    }
    return required.id();
  }

  /** Returns the probes that must run clean for these criteria to pass. */
  private List<String> needs(List<String> requires) {
    return requires.stream()
        .flatMap(id -> requireNonNull(finished.get(id)).flatten())
        .map(Criterion::basis)
        .filter(basis -> !(basis instanceof Basis.NoFinding))
        .flatMap(basis -> basis.probeIds().stream())
        .distinct()
        .toList();
  }

  @SafeVarargs
  static List<String> concat(List<String>... lists) {
    List<String> all = new ArrayList<>();
    for (List<String> list : lists) {
      all.addAll(list);
    }
    return all;
  }
}
