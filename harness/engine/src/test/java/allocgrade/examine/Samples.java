package allocgrade.examine;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;
import allocgrade.finding.SourceLocation;
import allocgrade.meter.Budgets;
import allocgrade.meter.Meter;
import allocgrade.meter.Subject;
import allocgrade.observe.RunRecord;
import allocgrade.plan.BankTiming;
import allocgrade.plan.MachineSpec;
import allocgrade.plan.Plan;
import allocgrade.plan.Probe;
import allocgrade.spi.Allocator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Runs plain Java allocators in this JVM, as a worker would run a hand-in. */
final class Samples {
  private Samples() {}

  static Probe probe(String scenario, int memoryBytes, String... settings) {
    Map<String, String> typed = new TreeMap<>();
    for (int i = 0; i < settings.length; i += 2) {
      typed.put(settings[i], settings[i + 1]);
    }
    return new Probe(
        scenario,
        scenario,
        MachineSpec.flat(memoryBytes, 1),
        1,
        typed,
        null,
        new byte[0],
        Probe.Detail.NONE,
        List.of());
  }

  static ProbeRunner runner(Supplier<Allocator> allocators) {
    return new ProbeRunner(
        new Plain(allocators, new Meter()),
        new Plan(17, "", Budgets.DEFAULT, BankTiming.DEFAULT, 400, List.of(), List.of()));
  }

  /** Runs a probe, and shrinks what it finds. */
  static RunRecord examine(Supplier<Allocator> allocators, Probe probe) {
    ProbeRunner runner = runner(allocators);
    return runner.explain(probe, runner.run(probe));
  }

  /** Returns a finding's kind and its reproducer, on one line. */
  static String summary(Finding finding) {
    return finding.kind().id()
        + ": "
        + finding
            .reproducer()
            .trace()
            .lines()
            .skip(1)
            .collect(Collectors.joining("; "))
            .replace("machine ", "")
            .replace(" alignment=1", "");
  }

  private record Plain(Supplier<Allocator> allocators, Meter meter) implements Subject {
    @Override
    public Allocator newInstance() {
      return allocators.get();
    }

    @Override
    public SourceLocation locate(Throwable thrown) {
      return null;
    }

    @Override
    public SourceLocation returnSite(String spiMethod) {
      return null;
    }

    @Override
    public Finding explain(Throwable thrown) {
      return new Rule(FindingKind.EXCEPTION, "rule", "hint").broken(thrown.toString(), "", "");
    }
  }
}
