package allocgrade.kit;

import allocgrade.api.Grader;
import allocgrade.api.Replays;
import allocgrade.c.compile.Course;
import allocgrade.c.replay.NativeDriver;
import allocgrade.intake.HandIn;
import allocgrade.intake.files.JunkFiles;
import allocgrade.io.Folders;
import allocgrade.io.OwnFiles;
import allocgrade.observe.Observations;
import allocgrade.plan.Plan;
import allocgrade.spi.Policy;
import allocgrade.trace.Op;
import allocgrade.trace.Operations;
import allocgrade.trace.Policies;
import allocgrade.trace.Trace;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes a folder in which a C hand-in replays a trace as an ordinary program, for a debugger. */
public final class NativeReplay {
  private NativeReplay() {}

  /**
   * Writes the folder, and returns the script that builds the program. If the hand-in does not
   * compile, nothing is written.
   *
   * @throws InputException if a file that the user has changed is in the way
   */
  public static Optional<Path> write(
      Path folder, Grader grader, HandIn handIn, Trace trace, @Nullable Policy policy, Plan lab) {
    Observations built = grader.observe(handIn, Replays.withoutRuns(lab));
    if (!built.blockers().isEmpty()) {
      return Optional.empty();
    }
    Operations operations = new Operations();
    if (policy != null) {
      operations.add(Op.POLICY, 0, Policies.code(policy));
    }
    trace.operations().forEach(operations::add);
    Map<String, String> files =
        NativeDriver.files(
            operations,
            trace.machineOrDefault(),
            Course.of(lab.language()),
            handIn.sources(),
            built.build());
    if (Folders.list(folder).isEmpty()) {
      files.put(JunkFiles.IGNORE_MARKER, Handout.IGNORE_TEXT);
    }
    OwnFiles.in(folder).writeTexts(files);
    return Optional.of(folder.resolve(NativeDriver.SCRIPT));
  }
}
