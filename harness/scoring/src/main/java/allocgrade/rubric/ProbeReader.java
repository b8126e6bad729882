package allocgrade.rubric;

import static java.util.Objects.requireNonNull;

import allocgrade.io.Names;
import allocgrade.plan.MachineFields;
import allocgrade.plan.MachineSpec;
import allocgrade.plan.Probe;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Setting;
import allocgrade.scenario.Settings;
import allocgrade.scenario.catalog.Scenarios;
import allocgrade.scenario.check.Placement;
import allocgrade.scenario.workload.Replay;
import allocgrade.trace.Policies;
import allocgrade.trace.Trace;
import allocgrade.trace.TraceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a rubric's machines and workloads, and collects the probes that its criteria use. */
final class ProbeReader {
  /** What a workload may have besides its scenario's settings. */
  private static final List<String> WORKLOAD_KEYS =
      List.of("type", "machine", "seed", "policy", "chart");

  /** Hidden criteria get runs of their own, so that leaving them out changes no public score. */
  private static final String HIDDEN = " (hidden)";

  private final Path folder;
  private final long defaultSeed;
  private final Map<String, String> sharedSettings = new TreeMap<>();
  private final Map<String, MachineSpec> machines = new LinkedHashMap<>();
  private final Map<String, Probe> workloads = new LinkedHashMap<>();
  private final Map<String, Probe> used = new LinkedHashMap<>();

  ProbeReader(YamlMapping top, Path folder) {
    this.folder = folder;
    defaultSeed = seed(top, 1);
    Setting<String> order = Placement.FIRST_FIT_ORDER;
    top.find(order.name())
        .ifPresent(value -> sharedSettings.put(order.name(), value.as(order.parser())));
    for (YamlMapping.Entry entry : top.entries("machines")) {
      machines.put(entry.key().text(), machine(entry.value()));
    }
    for (YamlMapping.Entry entry : top.entries("workloads")) {
      String name = CriteriaReader.identifier(entry.key());
      workloads.put(name, workload(name, entry.value().mapping()));
    }
  }

  /** Returns the workload that a criterion names. */
  Probe workload(YamlValue name) {
    return requireNonNull(workloads.get(name.oneOf("workload", workloads.keySet())));
  }

  /** Returns the probe of a criterion that names a scenario itself. */
  Probe inline(String criterionId, Scenario scenario, YamlMapping criterion) {
    YamlMapping settings =
        criterion.find("with").map(YamlValue::mapping).orElseGet(criterion::emptied);
    settings.only(settingNames(scenario));
    boolean taken = workloads.keySet().stream().anyMatch(criterionId::equalsIgnoreCase);
    return probe(taken ? criterionId + " (check)" : criterionId, scenario, criterion, settings);
  }

  /** Notes that a criterion reads the probe once these others have run clean; returns its id. */
  String use(Probe probe, Audience audience, List<String> needs) {
    String id = audience == Audience.STAFF ? probe.id() + HIDDEN : probe.id();
    Probe earlier = used.get(id);
    List<String> common =
        earlier == null ? needs : earlier.needs().stream().filter(needs::contains).toList();
    used.put(
        id,
        new Probe(
            id,
            probe.scenario(),
            probe.machine(),
            probe.seed(),
            probe.settings(),
            probe.policy(),
            probe.trace(),
            probe.detail(),
            common));
    return id;
  }

  /** Returns the public probes first, so that a bug they show is explained from one of them. */
  List<Probe> inRunningOrder() {
    return used.values().stream()
        .sorted(Comparator.comparing(probe -> probe.id().endsWith(HIDDEN)))
        .toList();
  }

  private static MachineSpec machine(YamlValue value) {
    Map<String, String> fields = new HashMap<>();
    for (YamlMapping.Entry field : value.mapping().only(MachineFields.KEYS).entries()) {
      String key = YamlValue.fold(field.key().text());
      field.value().as(text -> MachineFields.parse(key, text));
      fields.put(key, field.value().text());
    }
    return value.checked(() -> MachineFields.toSpec(fields));
  }

  private Probe workload(String name, YamlMapping yaml) {
    String type = yaml.get("type", "random").oneOf("workload type", Scenarios.names());
    Scenario scenario = Scenarios.named(type).orElseThrow();
    yaml.only(Stream.concat(WORKLOAD_KEYS.stream(), settingNames(scenario).stream()).toList());
    return probe(name, scenario, yaml, yaml);
  }

  private static List<String> settingNames(Scenario scenario) {
    List<String> names = scenario.settings().stream().map(Setting::name).toList();
    return scenario instanceof Replay ? CriteriaReader.concat(List.of("file"), names) : names;
  }

  private Probe probe(String id, Scenario scenario, YamlMapping yaml, YamlMapping settings) {
    Map<String, String> typed = new TreeMap<>(sharedSettings);
    for (Setting<?> setting : scenario.settings()) {
      settings
          .find(setting.name())
          .ifPresent(
              value -> {
                value.checked(() -> setting.parser().apply(value.joined()));
                typed.put(setting.name(), value.joined());
              });
    }
    Trace trace =
        scenario instanceof Replay ? trace(settings.get("file", "traces/mix.trace")) : null;
    MachineSpec machine = machineOf(yaml, trace);
    Probe probe =
        new Probe(
            id,
            scenario.name(),
            machine,
            seed(yaml, defaultSeed),
            typed,
            yaml.find("policy").map(value -> value.as(Policies::parse)).orElse(null),
            trace == null ? new byte[0] : trace.operations().toBytes(),
            yaml.flag("chart") ? Probe.Detail.TIMELINE : Probe.Detail.NONE,
            List.of());
    scenario
        .objection(machine, Settings.of(probe))
        .ifPresent(
            objection -> {
              String message = "'" + scenario.name() + "' cannot run here: " + objection + ".";
              throw yaml.find("machine")
                  .map(value -> value.error(message))
                  .orElseGet(() -> yaml.error(message));
            });
    return probe;
  }

  /** Takes the machine that is named; else the trace's own; else the rubric's only one. */
  private MachineSpec machineOf(YamlMapping yaml, @Nullable Trace trace) {
    if (!yaml.has("machine")) {
      if (trace != null && (trace.machine() != null || machines.size() != 1)) {
        return trace.machineOrDefault().withFeaturesOf(machines.values());
      }
      if (machines.size() == 1) {
        return machines.values().iterator().next();
      }
    }
    if (machines.isEmpty()) {
      throw yaml.error(
          "there is no machine to run this on. Add one, such as 'machines: {flat: {memory: 256KiB}}'.");
    }
    YamlValue name = yaml.get("machine", machines.keySet().iterator().next());
    return requireNonNull(machines.get(name.oneOf("machine", machines.keySet())));
  }

  private Trace trace(YamlValue name) {
    Path file = name.as(text -> folder.resolve(text.replace('\\', '/')).normalize());
    if (!file.startsWith(folder)) {
      throw name.error(
          "the trace '" + name.text() + "' lies outside the rubric's folder. Copy it in.");
    }
    if (!Files.isRegularFile(file)) {
      throw name.error(Names.unknown("trace file", name.text(), filesBeside(file)));
    }
    return TraceFiles.read(file);
  }

  private List<String> filesBeside(Path missing) {
    try (Stream<Path> files = Files.list(requireNonNull(missing.getParent()))) {
      return files.map(file -> folder.relativize(file).toString()).sorted().toList();
    } catch (IOException e) {
      return List.of(); // Only a suggestion is lost; the missing file is reported all the same.
    }
  }

  private static long seed(YamlMapping yaml, long otherwise) {
    return yaml.whole("seed", otherwise, Long.MIN_VALUE, Long.MAX_VALUE);
  }
}
