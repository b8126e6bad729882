package allocgrade.rubric;

import allocgrade.finding.FindingKind;
import allocgrade.io.Decimals;
import allocgrade.io.Names;
import allocgrade.io.Quantities;
import allocgrade.plan.Probe;
import allocgrade.run.Measure;
import allocgrade.run.RunCounters;
import allocgrade.scenario.catalog.Scenarios;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Reads what one criterion that is not a group is judged on: a check, a measure, or a person.
 *
 * @param otherKeys the keys that the caller reads
 * @param needs the probes that must run clean before this criterion's are worth running
 */
record BasisReader(
    ProbeReader probes,
    String id,
    YamlMapping yaml,
    List<String> otherKeys,
    Audience audience,
    List<String> needs) {
  private static final List<String> INLINE_KEYS =
      List.of("machine", "seed", "policy", "chart", "with");
  private static final List<String> TARGET_KEYS = List.of("at-least", "at-most", "ramp");
  private static final List<String> OWN_CHECKS =
      List.of("valid", "no-finding", "builds", "differs-from-starter", "required-files");
  static final List<String> ALL_KEYS =
      CriteriaReader.concat(
          List.of("check", "measure", "staff", "workloads", "kinds", "files", "combine"),
          INLINE_KEYS,
          TARGET_KEYS);

  static Set<FindingKind> kinds(List<YamlValue> names) {
    Set<FindingKind> kinds = EnumSet.noneOf(FindingKind.class);
    names.forEach(name -> kinds.add(name.oneOf("kind of finding", FindingKind.class)));
    return kinds;
  }

  Basis read() {
    if (yaml.has("check")) {
      return check();
    }
    if (yaml.has("measure")) {
      return measure();
    }
    if (yaml.flag("staff")) {
      takes("a criterion left to staff", List.of("staff"));
      return new Basis.Staff();
    }
    throw yaml.error(
        "'" + id + "' is judged on nothing. Add 'check', 'measure', 'staff: true' or 'criteria'.");
  }

  private Basis check() {
    String check =
        yaml.get("check", "valid")
            .oneOf("check", CriteriaReader.concat(OWN_CHECKS, Scenarios.names()));
    List<String> keys =
        switch (check) {
          case "valid" -> List.of("workloads");
          case "no-finding" -> List.of("kinds", "workloads");
          case "required-files" -> List.of("files");
          case "builds", "differs-from-starter" -> List.of();
          default -> INLINE_KEYS;
        };
    takes("the check '" + check + "'", CriteriaReader.concat(List.of("check"), keys));
    return switch (check) {
      case "valid" -> new Basis.CleanRuns(use(workloads(some("workloads", "[mix]"))));
      case "no-finding" ->
          new Basis.NoFinding(
              kinds(some("kinds", "[overlap]")), use(workloads(yaml.items("workloads"))));
      case "required-files" ->
          new Basis.RequiredFiles(
              some("files", "[AUTHORS]").stream().map(YamlValue::text).toList());
      case "builds" -> new Basis.Builds();
      case "differs-from-starter" -> new Basis.DiffersFromStarter();
      default ->
          new Basis.CleanRuns(
              use(List.of(probes.inline(id, Scenarios.named(check).orElseThrow(), yaml))));
    };
  }

  private Basis measure() {
    YamlValue name = yaml.get("measure", "utilisation");
    List<String> keys = CriteriaReader.concat(List.of("measure"), TARGET_KEYS);
    Optional<SourceMeasure> ofSource = SourceMeasure.named(YamlValue.fold(name.text()));
    if (ofSource.isPresent()) {
      takes("a measure of the source code", keys);
      return new Basis.Measured(ofSource.get().id(), List.of(), Basis.Combine.WORST, target());
    }
    takes("a measure", CriteriaReader.concat(keys, List.of("workloads", "combine")));
    if (!yaml.has("workloads") && Scenarios.measure(YamlValue.fold(name.text())).isEmpty()) {
      throw name.error(
          Names.unknown(
              "measure",
              name.text(),
              CriteriaReader.concat(
                  SourceMeasure.ids(),
                  RunCounters.measures().stream().map(Measure::name).toList())));
    }
    List<Probe> runs = workloads(some("workloads", "[mix]"));
    String measure = "";
    for (Probe run : runs) {
      List<Measure> offered = Scenarios.measuresOf(Scenarios.named(run.scenario()).orElseThrow());
      measure =
          name.oneOf("measure of '" + run.id() + "'", offered.stream().map(Measure::name).toList());
    }
    Basis.Combine combine =
        yaml.find("combine")
            .map(v -> v.oneOf("way to combine", Basis.Combine.class))
            .orElse(Basis.Combine.MEAN);
    Basis.Target target = target();
    checkShare(measure, target);
    return new Basis.Measured(measure, use(runs), combine, target);
  }

  private void takes(String what, List<String> keys) {
    yaml.applyingTo(what, CriteriaReader.concat(otherKeys, keys));
  }

  private Basis.Target target() {
    List<String> given = TARGET_KEYS.stream().filter(yaml::has).toList();
    if (given.size() != 1) {
      throw yaml.error(
          "'"
              + id
              + "' needs exactly one of 'at-least: N', 'at-most: N' and 'ramp: {zero: N, full: N}'.");
    }
    YamlValue value = yaml.get(given.get(0), "1");
    if (!given.get(0).equals("ramp")) {
      BigDecimal threshold = value.as(Quantities::decimal);
      return new Basis.Target(threshold, threshold, given.get(0).equals("at-least"));
    }
    YamlMapping ramp = value.mapping().only(List.of("zero", "full"));
    BigDecimal zero = ramp.get("zero", "40%").as(Quantities::decimal);
    BigDecimal full = ramp.get("full", "70%").as(Quantities::decimal);
    if (zero.compareTo(full) == 0) {
      throw value.error(
          "the ends of a ramp must differ. For a threshold, use 'at-least' or 'at-most'.");
    }
    return new Basis.Target(zero, full, full.compareTo(zero) > 0);
  }

  /** Catches 70 written for 70%, which nobody, or everybody, would reach. */
  private void checkShare(String measure, Basis.Target target) {
    BigDecimal largest = target.zero().max(target.full());
    if (Scenarios.measure(measure).orElseThrow().unit() == Measure.Unit.SHARE
        && largest.compareTo(BigDecimal.valueOf(2)) > 0) {
      String number = Decimals.plain(largest);
      throw yaml.error(
          "'"
              + measure
              + "' is a share from 0 to 1, so it cannot be "
              + number
              + ". Write "
              + number
              + "%.");
    }
  }

  private List<YamlValue> some(String key, String example) {
    YamlValue list = yaml.get(key, example);
    if (list.items().isEmpty()) {
      throw list.error("'" + key + "' is empty. Name at least one, such as " + example + ".");
    }
    return list.items();
  }

  private List<Probe> workloads(List<YamlValue> names) {
    return names.stream().map(probes::workload).toList();
  }

  private List<String> use(List<Probe> runs) {
    return runs.stream().map(run -> probes.use(run, audience, needs)).distinct().toList();
  }
}
