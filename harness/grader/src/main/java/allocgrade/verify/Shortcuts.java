package allocgrade.verify;

import allocgrade.finding.FindingKind;
import allocgrade.io.Decimals;
import allocgrade.plan.Probe;
import allocgrade.rubric.Basis;
import allocgrade.rubric.Criterion;
import allocgrade.scenario.Settings;
import allocgrade.scenario.catalog.Scenarios;
import allocgrade.score.Result;
import allocgrade.spi.Policy;
import allocgrade.verify.Remark.Level;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Checks that ways round the assignment score under an honest allocator. */
final class Shortcuts {
  private static final Set<String> STEP_MEASURES =
      Set.of("steps", "steps-per-operation", "growth-with-blocks", "growth-with-holes");

  /** What a rubric owes the honest allocator. */
  private enum Demand {
    /** The shortcut skips work that the rubric is about. */
    MUST_LOSE,
    /** The rubric does not ask for that work, but must not reward its absence. */
    MUST_NOT_WIN,
    /** The rubric allows it. */
    NONE
  }

  private final SampleGrader samples;
  private final Baseline honest;

  Shortcuts(SampleGrader samples, Baseline honest) {
    this.samples = samples;
    this.honest = honest;
  }

  /** The bump pointer must be under the weakest of these designs too, if they suit the lab. */
  List<Remark> remarks(List<Baseline> designs) {
    Baseline weakest =
        Stream.concat(Stream.of(honest), designs.stream().filter(Baseline::suitsTheLab))
            .min(Comparator.comparing(design -> Scores.of(design.result())))
            .orElseThrow();
    List<Sample> shortcuts =
        List.of(
            BundledSample.BUMP_POINTER.in(samples.language()),
            BundledSample.OUTSIDE_BOOKKEEPING.in(samples.language()),
            honest.sample().variant("IdleLoop"),
            honest.sample().variant("PaddedBlocks"),
            honest.sample().variant("EmptyUsePolicy"));
    List<Result> results = shortcuts.parallelStream().map(samples::grade).toList();
    return List.of(
        judge(
            "A bump pointer that reuses nothing",
            results.get(0),
            weakest,
            Demand.MUST_LOSE,
            "Give points for 'check: reuse', and make every measure require it."),
        judge(
            samples.isJava() ? "Bookkeeping in Java collections" : "Bookkeeping in a global array",
            results.get(1),
            honest,
            demandOnJavaBookkeeping(results.get(1)),
            "Add 'check: side-state' with a small limit, and make every measure require it."),
        judge(
            "Padding with an idle loop",
            results.get(2),
            honest,
            Demand.MUST_NOT_WIN,
            "Wasted steps earn points. Check the direction of each target."),
        judge(
            "Padding of each block",
            results.get(3),
            honest,
            demandOnPaddedBlocks(results.get(3)),
            "Wasted bytes earn points. Measure 'utilisation' too, or give that measure less weight."),
        judge(
            "An empty usePolicy",
            results.get(4),
            honest,
            policies().distinct().count() > 1 ? Demand.MUST_LOSE : Demand.MUST_NOT_WIN,
            "Give points for 'check: policy' with each policy that the rubric uses."));
  }

  private static Remark judge(
      String name, Result shortcut, Baseline honest, Demand demand, String advice) {
    boolean wins = Scores.of(shortcut).compareTo(Scores.of(honest.result())) > 0;
    boolean loses = Scores.isUnder(shortcut, honest.result());
    String sentence =
        "%s scores %s, and %s %s."
            .formatted(
                name,
                Decimals.plain(Scores.of(shortcut)),
                honest.name(),
                Decimals.plain(Scores.of(honest.result())));
    if (loses) {
      return Remark.of(Level.OK, sentence);
    }
    if (demand == Demand.NONE || (demand == Demand.MUST_NOT_WIN && !wins)) {
      return Remark.of(Level.OK, sentence + " The rubric allows it.");
    }
    List<String> details = new ArrayList<>();
    Set<String> gains = Scores.leads(shortcut, honest.result()).keySet();
    if (!gains.isEmpty()) {
      details.add("It gains on: " + String.join(", ", gains) + ".");
    }
    details.add(advice);
    return new Remark(Level.FAILED, sentence, details);
  }

  /** A lab may allow bookkeeping anywhere, but then it cannot count steps: the JDK's are free. */
  private Demand demandOnJavaBookkeeping(Result result) {
    if (result.findings().stream().anyMatch(found -> found.kind() == FindingKind.SIDE_STATE)) {
      return Demand.MUST_LOSE;
    }
    return stepCriteria().isEmpty() ? Demand.NONE : Demand.MUST_NOT_WIN;
  }

  /** Rounding sizes up to save steps is a fair trade. Any other gain is not. */
  private Demand demandOnPaddedBlocks(Result result) {
    boolean onlySavesSteps =
        stepCriteria().containsAll(Scores.leads(result, honest.result()).keySet());
    return onlySavesSteps ? Demand.NONE : Demand.MUST_NOT_WIN;
  }

  private List<String> stepCriteria() {
    return samples.rubric().leaves().stream()
        .filter(
            leaf ->
                leaf.basis() instanceof Basis.Measured it && STEP_MEASURES.contains(it.measure()))
        .map(Criterion::id)
        .toList();
  }

  /** Returns the policies that the rubric's workloads and checks choose. */
  private Stream<?> policies() {
    return samples.rubric().plan().probes().stream()
        .flatMap(probe -> Stream.concat(Stream.ofNullable(probe.policy()), inSettings(probe)));
  }

  private static Stream<?> inSettings(Probe probe) {
    return Scenarios.named(probe.scenario()).orElseThrow().settings().stream()
        .flatMap(
            setting ->
                Settings.of(probe).get(setting) instanceof List<?> list
                    ? list.stream()
                    : Stream.empty())
        .filter(Policy.class::isInstance);
  }
}
