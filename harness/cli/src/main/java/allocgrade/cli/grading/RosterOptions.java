package allocgrade.cli.grading;

import allocgrade.gradebook.Gradebook;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say whose rows of a gradebook are filled. */
final class RosterOptions {
  @Option(
      names = "--roster",
      paramLabel = "FILE",
      description = "A CSV file that says whose each hand-in is, and who is in which team.")
  @Nullable Path roster;

  @Option(
      names = "--zero-for-missing",
      description = "Gives 0 in the gradebook to those who handed in nothing.")
  boolean zeroForMissing;

  Gradebook applyTo(Gradebook gradebook) {
    Optional.ofNullable(roster).ifPresent(gradebook::roster);
    return zeroForMissing ? gradebook.zeroForMissing() : gradebook;
  }
}
