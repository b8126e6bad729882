package allocgrade.score;

import allocgrade.finding.Finding;
import allocgrade.finding.SourceLocation;
import allocgrade.intake.SourceFile;
import allocgrade.intake.Starter;
import allocgrade.observe.BuildFacts;
import allocgrade.observe.Observations;
import allocgrade.observe.RunRecord;
import allocgrade.rubric.Basis;
import allocgrade.rubric.Criterion;
import allocgrade.rubric.Rubric;
import allocgrade.rubric.SourceMeasure;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Holds one hand-in's observations against the basis of each criterion. */
final class Evaluator {
  private static final String NOT_RUN =
      "Skipped: its workloads were not run, because an earlier one failed.";
  private static final int MAX_PLACES_NAMED = 3;

  private final Rubric rubric;
  private final List<SourceFile> sources;
  private final Map<String, String> fileProblems;
  private final Observations observations;
  private final Slips slips;
  private final RootCauses causes;

  Evaluator(
      Rubric rubric,
      List<SourceFile> sources,
      Map<String, String> fileProblems,
      Observations observations) {
    this.rubric = rubric;
    this.sources = sources;
    this.fileProblems = fileProblems;
    this.observations = observations;
    slips = new Slips(rubric, observations);
    causes = new RootCauses(rubric.plan(), observations);
  }

  Evaluation judge(Criterion criterion) {
    Evaluation evaluation = judgeWithoutSlips(criterion);
    for (Slips.Charge slip : slips.chargedTo(criterion)) {
      evaluation = evaluation.with(slip, causes.of(slip.finding()));
    }
    return evaluation;
  }

  private Evaluation judgeWithoutSlips(Criterion criterion) {
    Basis basis = criterion.basis();
    if (basis instanceof Basis.CleanRuns clean) {
      return firstTrouble(clean.probeIds())
          .or(
              () ->
                  SideStateLimit.judge(
                      clean, () -> slips.probesVisibleTo(criterion), rubric.plan(), observations))
          .orElseGet(Evaluation::passed);
    }
    if (basis instanceof Basis.NoFinding none) {
      return noFinding(criterion, none);
    }
    if (basis instanceof Basis.Measured measured) {
      return measure(measured);
    }
    if (basis instanceof Basis.RequiredFiles files) {
      String problems =
          files.names().stream()
              .map(fileProblems::get)
              .filter(Objects::nonNull)
              .collect(Collectors.joining(" "));
      return problems.isEmpty() ? Evaluation.passed() : Evaluation.failed(problems, List.of());
    }
    if (basis instanceof Basis.DiffersFromStarter) {
      Starter starter = new Starter(rubric.plan().starterTexts());
      return compiledSources().stream().map(SourceFile::text).allMatch(starter::holds)
          ? Evaluation.failed("The allocator is still the starter's code.", List.of())
          : Evaluation.passed();
    }
    return Evaluation.passed(); // Only a hand-in that builds is judged at all.
  }

  /** Blames the first run that went wrong; the others mostly show the same bug again. */
  private Optional<Evaluation> firstTrouble(List<String> probeIds) {
    for (String probeId : probeIds) {
      Optional<RunRecord> run = observations.run(probeId);
      if (run.isEmpty()) {
        return Optional.of(Evaluation.skipped(NOT_RUN));
      }
      Finding failure = run.get().failure();
      if (failure != null) {
        return Optional.of(failed(run.get(), failure));
      }
    }
    return Optional.empty();
  }

  private Evaluation noFinding(Criterion criterion, Basis.NoFinding none) {
    List<RunRecord> runs = slips.runsOf(criterion);
    for (RunRecord run : runs) {
      Finding failure = run.failure();
      if (failure != null && none.kinds().contains(failure.kind())) {
        return failed(run, failure);
      }
    }
    return runs.stream()
            .anyMatch(
                run -> run.failure() == null && run.measures().getOrDefault("granted", 0.0) > 0)
        ? Evaluation.passed()
        : Evaluation.skipped("Skipped: no workload ran far enough to tell.");
  }

  private Evaluation failed(RunRecord run, Finding failure) {
    return Evaluation.failed(
        Evaluation.showed(run.probeId(), failure.kind()), List.of(causes.of(failure)));
  }

  private Evaluation measure(Basis.Measured basis) {
    TargetCheck targetCheck = new TargetCheck(basis);
    Optional<SourceMeasure> ofSource = SourceMeasure.named(basis.measure());
    if (ofSource.isPresent()) {
      return ofSource.get() == SourceMeasure.COMPILER_WARNINGS
          ? warnings(targetCheck)
          : longestMethod(targetCheck);
    }
    Optional<Evaluation> trouble = firstTrouble(basis.probeIds());
    if (trouble.isPresent()) {
      return trouble.get().against(targetCheck.targetInWords());
    }
    Map<String, Double> values = new LinkedHashMap<>();
    for (String probeId : basis.probeIds()) {
      Double value = observations.run(probeId).orElseThrow().measures().get(basis.measure());
      if (value == null) {
        return Evaluation.skipped(
            "Skipped: the run '" + probeId + "' gave no value for " + basis.measure() + ".");
      }
      values.put(probeId, value);
    }
    return targetCheck.judge(
        values, Advice.of(rubric, basis, observations).map(Advice::text).orElse(""));
  }

  private Evaluation warnings(TargetCheck targetCheck) {
    List<BuildFacts.Warning> warnings = observations.build().warnings();
    return targetCheck.judge(
        warnings.size(), places(warnings.stream().map(w -> at(w.location()) + ": " + w.text())));
  }

  private Evaluation longestMethod(TargetCheck targetCheck) {
    List<BuildFacts.MethodLength> longestFirst =
        observations.build().methods().stream()
            .sorted(Comparator.comparingInt(BuildFacts.MethodLength::lines).reversed())
            .toList();
    Stream<String> tooLong =
        longestFirst.stream()
            .filter(m -> targetCheck.share(m.lines()) < 1)
            .map(m -> at(m.location()) + ": " + m.name() + " has " + m.lines() + " lines");
    return targetCheck.judge(
        longestFirst.isEmpty() ? 0 : longestFirst.get(0).lines(), places(tooLong));
  }

  private List<SourceFile> compiledSources() {
    List<String> paths = observations.build().compiledPaths();
    return sources.stream().filter(source -> paths.contains(source.path())).toList();
  }

  private static String places(Stream<String> places) {
    return places.limit(MAX_PLACES_NAMED).collect(Collectors.joining("; "));
  }

  private static String at(SourceLocation location) {
    return location.file() + ":" + location.line();
  }
}
