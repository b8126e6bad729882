package allocgrade.compare;

import allocgrade.intake.HandIn;
import allocgrade.intake.SourceLanguage;
import allocgrade.intake.discover.Intake;
import allocgrade.intake.discover.Submission;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * An allocator in a comparison.
 *
 * @param name unique among the allocators
 * @param isModel whether it is one of the bundled model allocators
 */
public record ComparedAllocator(String name, HandIn handIn, boolean isModel) {

  /** Reads folders, files, archives and {@code reference:NAME}s. */
  public static List<ComparedAllocator> read(
      List<String> pathsOrReferences, SourceLanguage language) {
    List<ComparedAllocator> allocators = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (String argument : pathsOrReferences) {
      Submission submission = Intake.single(argument);
      String id = submission.student().id();
      String name = id;
      for (int copy = 2; !taken.add(name); copy++) {
        name = id + " (" + copy + ")";
      }
      allocators.add(
          new ComparedAllocator(
              name, submission.unpack("", language), argument.startsWith("reference:")));
    }
    return allocators;
  }
}
