package allocgrade.cli.grading;

import allocgrade.batch.Batch;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the late rule. */
final class LateOptions {
  @Option(
      names = "--due",
      paramLabel = "TIME",
      description = "The due date with its time zone, such as \"2026-03-01 23:59 Europe/Berlin\".")
  @Nullable String due;

  @Option(
      names = "--grace",
      paramLabel = "LENGTH",
      description = "Lateness that costs nothing, such as 15m.")
  @Nullable String grace;

  @Option(
      names = "--late-penalty",
      paramLabel = "AMOUNT",
      description = "Points, or a share of the maximum such as 10%%, off each late hand-in.")
  @Nullable String penalty;

  @Option(
      names = "--late-penalty-per-day",
      paramLabel = "AMOUNT",
      description = "The same, for each day that is begun.")
  @Nullable String penaltyPerDay;

  @Option(
      names = "--late-penalty-cap",
      paramLabel = "AMOUNT",
      description = "The most that lateness can cost.")
  @Nullable String penaltyCap;

  @Option(
      names = "--extension",
      paramLabel = "STUDENT=UNTIL",
      description = "More time, such as ada=2d, or a date; may be given several times.")
  Map<String, String> extensions = new LinkedHashMap<>();

  void applyTo(Batch batch) {
    Optional.ofNullable(due).ifPresent(batch::due);
    Optional.ofNullable(grace).ifPresent(batch::grace);
    Optional.ofNullable(penalty).ifPresent(batch::latePenalty);
    Optional.ofNullable(penaltyPerDay).ifPresent(batch::latePenaltyPerDay);
    Optional.ofNullable(penaltyCap).ifPresent(batch::latePenaltyCap);
    extensions.forEach(batch::extension);
  }
}
