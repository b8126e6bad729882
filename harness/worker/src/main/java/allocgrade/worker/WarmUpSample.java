package allocgrade.worker;

import allocgrade.examine.ProbeRunner;
import allocgrade.intake.SourceFile;
import allocgrade.language.LoadedSubject;
import allocgrade.meter.Budgets;
import allocgrade.plan.BankTiming;
import allocgrade.plan.MachineSpec;
import allocgrade.plan.Plan;
import allocgrade.plan.Probe;
import allocgrade.scenario.catalog.Scenarios;
import allocgrade.scenario.workload.Replay;
import allocgrade.spi.Policy;
import java.util.List;
import java.util.Map;

/** Work of our own that makes a worker load the classes that real hand-ins will need. */
public final class WarmUpSample {
  static final Plan PLAN = planOf(List.of());

  static final List<SourceFile> SMALLEST_SOURCES =
      List.of(
          new SourceFile(
              "Tiny.java",
              """
              import allocgrade.spi.*;
              public class Tiny implements Allocator {
                Memory memory;
                int next;
                public void init(Memory memory) { this.memory = memory; }
                public int allocate(int size) {
                  memory.putInt(next, size);
                  next += 16 + (size & ~7);
                  return next - 8 - (size & ~7);
                }
                public void free(int address) { memory.getInt(address - 8); }
              }
              """));

  /** Uses much of the language, and fails some checks, so that shrinking is warmed too. */
  private static final String SAMPLE =
      """
      package sample;
      import allocgrade.spi.*;
      import java.util.*;
      public class Sample implements Allocator {
        private record Block(int address, int size) {}
        private static int made;
        private final Map<Integer, Block> live = new TreeMap<>();
        private Memory memory;
        private int next;
        @Override public void init(Memory memory) {
          this.memory = memory;
          made++;
          for (int bank = 0; bank < memory.moduleCount() * memory.banksPerModule(); bank++) {
            if (!memory.isActive(bank)) memory.activate(bank);
          }
        }
        @Override public int allocate(int size) {
          if (size <= 0 || size > memory.size() - next - 16L) return NO_MEMORY;
          memory.putInt(next, size);
          int address = next + 8;
          next = address + (size + 7 & ~7);
          live.put(address, new Block(address, size));
          return address;
        }
        @Override public void free(int address) {
          if (live.remove(address) == null) throw new IllegalStateException("at " + address);
        }
        @Override public List<Hole> holes() {
          return live.values().stream().sorted(Comparator.comparingInt(Block::size))
              .map(block -> new Hole(block.address(), block.size())).toList();
        }
        @Override public void usePolicy(Policy policy) {
          System.out.println(switch (policy) { case FIRST_FIT -> "first"; default -> "other"; });
        }
      }
      """;

  private WarmUpSample() {}

  public static List<SourceFile> sources() {
    return List.of(new SourceFile("Sample.java", SAMPLE));
  }

  /** Returns a plan that runs every scenario that needs no trace, with its default settings. */
  public static Plan plan() {
    return planOf(
        Scenarios.names().stream()
            .filter(name -> !name.equals(Replay.NAME))
            .map(WarmUpSample::probe)
            .toList());
  }

  /** Runs the smallest sample through a short workload, which loads most of the engine. */
  static void run(LoadedSubject smallest) {
    Probe probe =
        new Probe(
            "warm-up",
            "random",
            MachineSpec.flat(1 << 20, MachineSpec.DEFAULT_ALIGNMENT),
            1,
            Map.of("operations", "1500"),
            null,
            new byte[0],
            Probe.Detail.TIMELINE,
            List.of());
    new ProbeRunner(smallest, PLAN).run(probe);
  }

  private static Probe probe(String scenario) {
    MachineSpec machine = MachineSpec.banked(1, 8, 8192, MachineSpec.DEFAULT_ALIGNMENT);
    return new Probe(
        scenario,
        scenario,
        machine,
        1,
        Map.of(),
        Policy.FIRST_FIT,
        new byte[0],
        Probe.Detail.TIMELINE,
        List.of());
  }

  private static Plan planOf(List<Probe> probes) {
    return new Plan(
        Plan.DEFAULT_JAVA_RELEASE, "", Budgets.DEFAULT, BankTiming.DEFAULT, 20, probes, List.of());
  }
}
