package allocgrade.compare;

import allocgrade.intake.HandIn;
import allocgrade.intake.Intake;
import allocgrade.intake.Submission;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * An allocator in a comparison.
 *
 * @param name unique among the contenders
 * @param isModel whether it is one of the bundled model allocators
 */
public record Contender(String name, HandIn handIn, boolean isModel) {

  /** Reads folders, files, archives and {@code reference:NAME}s. */
  public static List<Contender> read(List<String> pathsOrReferences) {
    List<Contender> contenders = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (String argument : pathsOrReferences) {
      Submission submission = Intake.single(argument);
      String id = submission.student().id();
      String name = id;
      for (int copy = 2; !taken.add(name); copy++) {
        name = id + " (" + copy + ")";
      }
      contenders.add(new Contender(name, submission.unpack(), argument.startsWith("reference:")));
    }
    return contenders;
  }
}
