package allocgrade.suspect;

import static java.util.Objects.requireNonNull;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Reproducer;
import allocgrade.finding.SourceLocation;
import allocgrade.finding.Suspect;
import allocgrade.intake.SourceFile;
import allocgrade.intake.Starter;
import allocgrade.language.Build;
import allocgrade.language.Edit;
import allocgrade.language.EditableCode;
import allocgrade.language.LoadedSubject;
import allocgrade.language.Variants;
import allocgrade.observe.RunRecord;
import allocgrade.plan.Plan;
import allocgrade.run.Runner;
import allocgrade.trace.NativeFormat;
import allocgrade.trace.Trace;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Adds to one hand-in's findings the accesses of each reproducer, and the lines to look at first.
 */
public final class SuspectFinder {
  /** The work for the first findings in turn. Later ones mostly come from the same bug. */
  private static final long[] BUDGETS = {2_000_000, 700_000, 400_000, 250_000};

  private static final Pattern WORD = Pattern.compile("\\w");

  private final LoadedSubject subject;
  private final Plan plan;
  private final @Nullable EditableCode code;
  private final Map<String, List<String>> linesByPath = new HashMap<>();
  private final List<Edit> repairsSoFar = new ArrayList<>();
  private @Nullable Variants traced;

  private int searches;
  private boolean taintedJvm;

  /** Without editable code, findings get their accesses and no suspects. */
  public SuspectFinder(
      LoadedSubject subject, Plan plan, @Nullable EditableCode code, List<SourceFile> sources) {
    this.subject = subject;
    this.plan = plan;
    this.code = code;
    // A file that is still as it was handed out holds no mistake of the student's.
    Starter starter = new Starter(plan.starterTexts());
    sources.stream()
        .filter(source -> !starter.holds(source.text()))
        .forEach(source -> linesByPath.put(source.path(), source.text().lines().toList()));
  }

  /**
   * Returns the run with the accesses and the suspects of its findings.
   *
   * @param onLoad is shown each copy of the code before that runs
   */
  public RunRecord examine(RunRecord run, Consumer<LoadedSubject> onLoad) {
    Finding failure = run.failure();
    Finding warning = run.warning();
    return run.withFindings(
        failure == null ? null : examine(failure, onLoad),
        warning == null ? null : examine(warning, onLoad));
  }

  Finding examine(Finding finding, Consumer<LoadedSubject> onLoad) {
    Reproducer reproducer = finding.reproducer();
    if (reproducer == null || !finding.canHaveSuspects() || taintedJvm) {
      return finding;
    }
    Trace parsed = new NativeFormat().parse("reproducer", reproducer.trace());
    TestTrace trace = new TestTrace(parsed.machineOrDefault(), parsed.operations().toList(), 0);
    onLoad.accept(subject);
    Runner runner = new Runner(subject, plan.budgets(), plan.timing());
    AccessLog log = new AccessLog(subject, runner, trace, finding);
    int firstPictured =
        reproducer.pictures().isEmpty() ? 0 : reproducer.pictures().get(0).operation();
    Finding walked =
        finding.withReproducer(
            new Reproducer(
                reproducer.trace(),
                reproducer.operations(),
                reproducer.pictures(),
                log.accessesFrom(firstPictured),
                log.failingCalls()));
    return code == null ? walked : walked.withSuspects(search(code, finding, trace, log, onLoad));
  }

  /** Returns the likeliest edit that mended a finding completely, if one did. */
  public @Nullable Edit likeliestRepair() {
    return repairsSoFar.isEmpty() ? null : repairsSoFar.get(0);
  }

  public Build build(Edit repair) {
    return requireNonNull(code).build(repair);
  }

  /** Tells whether edited code has used up the JVM's heap or stack. */
  public boolean taintedJvm() {
    return taintedJvm;
  }

  private List<Suspect> search(
      EditableCode editable,
      Finding finding,
      TestTrace trace,
      AccessLog log,
      Consumer<LoadedSubject> onLoad) {
    // Wasted banks mostly mean that a part of the design was left out, which no small edit mends.
    int turn = finding.kind() == FindingKind.NO_BANK_REUSE ? BUDGETS.length : searches++;
    Budget budget = new Budget(BUDGETS[Math.min(turn, BUDGETS.length - 1)]);
    BiFunction<Variants, Integer, TraceRunner> runnerOf =
        (variants, edits) -> {
          onLoad.accept(variants.subject());
          return new TraceRunner(variants, edits, plan, finding, budget);
        };
    traced = traced == null ? editable.traced() : traced;
    Original original = new Original(traced, runnerOf.apply(traced, 0), trace, finding);
    List<Suspect> suspects = List.of();
    if (original.shows(finding)) {
      Evidence evidence = new Evidence();
      BitSet reached = original.reproducer().reached();
      List<Edit> changes = editable.changes(reached);
      CoverageSigns.add(original, editable.points(), finding, evidence);
      MemorySigns.add(log, evidence);
      changes.stream()
          .filter(edit -> edit.kind() == Edit.Kind.EXTRA)
          .forEach(edit -> evidence.add(edit.location(), Sign.STATEMENT, 1, ""));
      EditSearch search =
          new EditSearch(
              editable,
              new EditJudge(original),
              edits -> runnerOf.apply(editable.load(edits), edits.size()),
              budget);
      search.run(repairsSoFar, changes, reached, evidence.shares());
      Ranking.addRepairs(search.repairs(), original, evidence);
      suspects =
          Ranking.suspects(evidence, this::holdsCode).stream()
              .filter(suspect -> linesByPath.containsKey(suspect.location().path()))
              .toList();
      remember(search.repairs(), suspects);
    }
    taintedJvm = budget.isStopped();
    return suspects;
  }

  private void remember(List<Repair> repairs, List<Suspect> suspects) {
    for (Suspect suspect : suspects) {
      repairs.stream()
          .filter(
              repair -> repair.complete() && repair.edit().location().equals(suspect.location()))
          .max(Comparator.comparingDouble(Repair::plausibility))
          .map(Repair::edit)
          .filter(edit -> !repairsSoFar.contains(edit))
          .ifPresent(repairsSoFar::add);
    }
  }

  /** A lone brace has instructions too, but nothing to mend. */
  private boolean holdsCode(SourceLocation location) {
    List<String> lines = linesByPath.getOrDefault(location.path(), List.of());
    return location.line() <= lines.size() && WORD.matcher(lines.get(location.line() - 1)).find();
  }
}
