package allocgrade.mutants;

import static java.util.Objects.requireNonNull;

import allocgrade.api.Grader;
import allocgrade.plan.LanguageSpec;
import allocgrade.rubric.Rubric;
import allocgrade.rubric.Rubrics;
import allocgrade.score.Result;
import allocgrade.verify.KnownBugs;
import allocgrade.verify.Sample;
import allocgrade.verify.SampleGrader;
import allocgrade.verify.Solution;
import allocgrade.verify.SoundDesigns;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/** Grades mutants under the built-in rubrics, and exits with 1 if a harmful one lost no points. */
public final class Campaign {
  private enum Fate {
    DOES_NOT_COMPILE,
    LOST_POINTS,
    HARMLESS,
    MISSED
  }

  private final Grader grader;
  private final int mutantsEach;
  private final long seed;
  private final List<Fate> fates = new ArrayList<>();

  private Campaign(Grader grader, int mutantsEach, long seed) {
    this.grader = grader;
    this.mutantsEach = mutantsEach;
    this.seed = seed;
  }

  /** Takes the mutants for each design and rubric, the seed, and rubric names or {@code all}. */
  public static void main(String[] args) {
    List<String> rubrics =
        args[2].equals("all") ? Rubrics.builtInNames() : List.of(args[2].split(",", -1));
    List<Fate> fates;
    try (Grader grader = Grader.open(Runtime.getRuntime().availableProcessors())) {
      Campaign campaign = new Campaign(grader, Integer.parseInt(args[0]), Long.parseLong(args[1]));
      rubrics.forEach(name -> campaign.run(Rubrics.load(name)));
      fates = campaign.fates;
    }
    System.out.println("In all: " + counts(fates));
    System.exit(fates.contains(Fate.MISSED) ? 1 : 0);
  }

  private void run(Rubric rubric) {
    SampleGrader samples = new SampleGrader(grader, rubric);
    run(samples, rubric.solution(), new Sample(Solution.of(rubric).handIn().sources(), ""));
    run(samples, "a free list in address order", new Sample(KnownBugs.soundSources(), ""));
    SoundDesigns.all(LanguageSpec.JAVA)
        .forEach(design -> run(samples, design.name(), design.sample()));
  }

  private void run(SampleGrader samples, String name, Sample design) {
    Result original = samples.grade(design);
    if (!original.findings().isEmpty()) {
      return; // It lacks something that this lab asks for, and skipped criteria would hide bugs.
    }
    String title = samples.rubric().name() + ", " + name;
    List<Mutant> mutants = Mutant.allOf(design);
    Collections.shuffle(mutants, new Random(31 * seed + title.hashCode()));
    LongRun longRun = new LongRun(grader, samples.rubric().plan(), design);
    List<Fate> ours =
        mutants.subList(0, Math.min(mutantsEach, mutants.size())).parallelStream()
            .map(mutant -> fate(mutant, samples, original, longRun))
            .toList();
    fates.addAll(ours);
    System.out.printf(
        "%s: %s; %d operations, and %d in the long run%n",
        title,
        counts(ours),
        LongRun.operationsIn(original.observations().runs()),
        longRun.operations());
  }

  private static Fate fate(Mutant mutant, SampleGrader samples, Result original, LongRun longRun) {
    Result result = samples.grade(mutant.sample());
    if (result.status() != Result.Status.GRADED) {
      return Fate.DOES_NOT_COMPILE;
    }
    if (!result.findings().isEmpty()
        || requireNonNull(result.score()).compareTo(requireNonNull(original.score())) < 0) {
      return Fate.LOST_POINTS;
    }
    Optional<String> fault = longRun.fault(mutant);
    fault.ifPresent(
        what ->
            System.out.printf(
                "MISSED by %s: %s%n    %s%n", samples.rubric().name(), mutant.description(), what));
    return fault.isPresent() ? Fate.MISSED : Fate.HARMLESS;
  }

  private static Map<Fate, Integer> counts(List<Fate> fates) {
    Map<Fate, Integer> counts = new EnumMap<>(Fate.class);
    fates.forEach(fate -> counts.merge(fate, 1, Integer::sum));
    return counts;
  }
}
