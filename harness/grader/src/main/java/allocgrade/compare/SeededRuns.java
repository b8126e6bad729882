package allocgrade.compare;

import allocgrade.api.Grader;
import allocgrade.finding.Finding;
import allocgrade.finding.SourceLocation;
import allocgrade.observe.Observations;
import allocgrade.observe.RunRecord;
import allocgrade.plan.Plan;
import allocgrade.plan.Probe;
import allocgrade.spi.Policy;
import allocgrade.trace.Policies;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The runs of one allocator on one workload under one policy.
 *
 * @param plan the rubric's, for its budgets, timing and language level
 */
record SeededRuns(
    Plan plan, Workload workload, ComparedAllocator compared, @Nullable Policy policy) {
  /** Each batch compiles the allocator anew, and its answer must fit in one message. */
  private static final int SEEDS_PER_BATCH = 100;

  /** Runs seed after seed, up to the first that fails. */
  Column run(Grader grader, List<Long> seeds) {
    List<Run> runs = new ArrayList<>();
    String trouble = "";
    for (int from = 0; from < seeds.size(); from += SEEDS_PER_BATCH) {
      List<Long> batch = seeds.subList(from, Math.min(seeds.size(), from + SEEDS_PER_BATCH));
      Observations observations = grader.observe(compared.handIn(), planFor(batch));
      if (!observations.blockers().isEmpty()) {
        return column(List.of(), "No figures: " + inWords(observations.blockers().get(0)));
      }
      for (RunRecord record : observations.runs()) {
        long seed = seeds.get(runs.size());
        if (record.failure() != null) {
          return column(
              List.of(), "No figures: seed " + seed + " gave " + inWords(record.failure()));
        }
        if (record.warning() != null && trouble.isEmpty()) {
          trouble = "Seed " + seed + " gave " + inWords(record.warning());
        }
        runs.add(Run.of(record));
      }
    }
    return column(runs, trouble);
  }

  private Plan planFor(List<Long> seeds) {
    List<Probe> probes = new ArrayList<>();
    List<String> needs = List.of();
    for (long seed : seeds) {
      Probe probe = workload.probe(seed, policy, needs);
      probes.add(probe);
      needs = List.of(probe.id());
    }
    // The model allocators know nothing of a course's class name or language level.
    return compared.isModel()
        ? planOf(Math.max(plan.javaRelease(), Plan.DEFAULT_JAVA_RELEASE), "", probes)
        : planOf(plan.javaRelease(), plan.allocatorClass(), probes);
  }

  private Plan planOf(int javaRelease, String allocatorClass, List<Probe> probes) {
    return new Plan(
            javaRelease,
            allocatorClass,
            plan.budgets(),
            plan.timing(),
            0,
            probes,
            plan.starterTexts())
        .withLanguage(plan.language());
  }

  private Column column(List<Run> runs, String trouble) {
    return new Column(compared.name(), policy == null ? "" : Policies.name(policy), runs, trouble);
  }

  private static String inWords(Finding finding) {
    SourceLocation at = finding.location();
    return finding.kind().id()
        + (at == null ? "" : " at " + at.file() + ":" + at.line())
        + ". "
        + finding.message();
  }
}
