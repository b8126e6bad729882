package allocgrade.scenario;

import allocgrade.plan.MachineSpec;
import allocgrade.run.Measure;
import allocgrade.run.Session;
import allocgrade.spi.Policy;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A workload or a check: a script that drives a session. Each is listed in {@code Scenarios}. */
public interface Scenario {
  /** Returns its name in rubrics. By default, the class {@code EdgeSizes} is {@code edge-sizes}. */
  default String name() {
    return getClass().getSimpleName().replaceAll("\\B(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
  }

  /** Returns the settings that a rubric may give it. */
  default List<Setting<?>> settings() {
    return List.of();
  }

  /** Returns the measures that it records, besides those of every run. */
  default List<Measure> measures() {
    return List.of();
  }

  /** Returns the policies that it asks for itself. */
  default List<Policy> policies(Settings settings) {
    return List.of();
  }

  /** Says what is wrong with running on this machine with these settings, if anything is. */
  default Optional<String> objection(MachineSpec machine, Settings settings) {
    return Optional.empty();
  }

  /** Runs the script. It must depend on nothing but the settings and the allocator's answers. */
  void run(Session session, Settings settings);
}
