package allocgrade.score;

import static java.util.Objects.requireNonNull;

import allocgrade.Internal;
import allocgrade.observe.Observations;
import allocgrade.observe.Profile;
import allocgrade.observe.RunRecord;
import allocgrade.rubric.Basis;
import allocgrade.rubric.Rubric;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Why a measured criterion lost points: its worst workload, and where the bytes or steps went
 * there.
 *
 * @param workload sentences that name that workload and say what it does
 * @param bytes its profile, if the measure is about space
 * @param steps the methods that took its steps, if the measure is about those
 */
@Internal
public record Advice(String workload, @Nullable Profile bytes, List<Profile.StepShare> steps) {
  private static final Set<String> ABOUT_SPACE =
      Set.of("utilisation", "footprint-bytes", "efficiency", "share-of-ideal", "overhead-per-byte");
  private static final Set<String> ABOUT_STEPS =
      Set.of("steps", "steps-per-operation", "growth-with-blocks", "growth-with-holes");

  /** A sample of steps is too coarse to tell of smaller shares. */
  private static final int MIN_PERCENT = 10;

  /** Returns the advice for a measure, if it is read from runs and they all gave a value. */
  public static Optional<Advice> of(
      Rubric rubric, Basis.Measured basis, Observations observations) {
    List<RunRecord> runs =
        basis.probeIds().stream()
            .flatMap(id -> observations.run(id).stream())
            .filter(run -> run.failure() == null && run.measures().containsKey(basis.measure()))
            .toList();
    if (runs.isEmpty() || runs.size() < basis.probeIds().size()) {
      return Optional.empty();
    }
    ToDoubleFunction<RunRecord> value = run -> requireNonNull(run.measures().get(basis.measure()));
    Comparator<RunRecord> rising = Comparator.comparingDouble(value);
    RunRecord worst =
        Collections.min(runs, basis.target().higherIsBetter() ? rising : rising.reversed());
    String name = "'" + worst.probeId() + "'";
    String which =
        runs.size() == 1
            ? "The workload is " + name
            : "The worst is "
                + name
                + ", with "
                + new TargetCheck(basis).inWords(value.applyAsDouble(worst));
    String what =
        rubric.plan().probes().stream()
            .filter(probe -> probe.id().equals(worst.probeId()))
            .findFirst()
            .map(AdviceWords::workload)
            .orElse("");
    Profile profile = worst.profile();
    return Optional.of(
        new Advice(
            (which + ". " + what).strip(),
            profile != null && profile.payloadBytes() > 0 && ABOUT_SPACE.contains(basis.measure())
                ? profile
                : null,
            profile != null && ABOUT_STEPS.contains(basis.measure())
                ? profile.steps().stream().filter(share -> share.percent() >= MIN_PERCENT).toList()
                : List.of()));
  }

  /** Returns all of it as sentences. */
  public String text() {
    StringBuilder text = new StringBuilder(workload);
    if (bytes != null) {
      long all = bytes.payloadBytes() + bytes.overheadBytes() + bytes.holeBytes();
      text.append(
          " It touches %s of the memory. At its peak, %s%% of that is payload, %s%% is headers and padding, and %s%% is holes."
              .formatted(
                  AdviceWords.bytes(all),
                  percent(bytes.payloadBytes(), all),
                  percent(bytes.overheadBytes(), all),
                  percent(bytes.holeBytes(), all)));
    }
    if (!steps.isEmpty()) {
      text.append(
          steps.stream()
              .map(Advice::describe)
              .collect(Collectors.joining("; ", " Its steps go to ", ".")));
    }
    return text.toString();
  }

  private static String describe(Profile.StepShare share) {
    int first = share.first().line();
    return share.method()
        + " ("
        + share.first().file()
        + (first == share.lastLine()
            ? ", line " + first
            : ", lines " + first + " to " + share.lastLine())
        + "): about "
        + share.percent()
        + "%";
  }

  private static long percent(long part, long whole) {
    return Math.round(100.0 * part / whole);
  }
}
