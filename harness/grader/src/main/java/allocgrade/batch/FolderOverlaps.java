package allocgrade.batch;

import allocgrade.io.Folders;
import allocgrade.io.InputException;
import allocgrade.io.UserSetting;
import java.io.File;
import java.nio.file.Path;
import java.util.List;

/** Refuses folders that would have a run write over its own input. */
final class FolderOverlaps {
  private final List<Path> inputs;

  FolderOverlaps(List<String> pathsOrReferences) {
    inputs =
        pathsOrReferences.stream()
            .filter(given -> new File(given).exists())
            .map(given -> Folders.real(Path.of(given)))
            .toList();
  }

  void checkOutput(GradedFolder out) {
    Path written = Folders.real(out.submissions());
    if (inputs.stream()
        .anyMatch(input -> input.startsWith(written) || input.equals(Folders.real(out.path())))) {
      throw new InputException(
          "reports in "
              + out.path()
              + " would be mixed with the hand-ins. Give "
              + UserSetting.OUTPUT_FOLDER
              + " another folder.");
    }
  }

  /** Inside the output folder is safe, as that is never taken for a hand-in. */
  void checkSources(Path sources, GradedFolder out) {
    Path target = Folders.real(sources);
    Path output = Folders.real(out.path());
    boolean amongInputs = holdsInside(sources) && !target.startsWith(output);
    if (amongInputs
        || target.equals(output)
        || target.startsWith(Folders.real(out.submissions()))) {
      throw new InputException(
          "sources in "
              + sources
              + " would be mixed with the hand-ins or their reports. Give"
              + " "
              + UserSetting.SOURCES_FOLDER
              + " a folder of its own.");
    }
  }

  /** Tells whether the folder lies in one of the inputs. */
  boolean holdsInside(Path folder) {
    return inputs.stream().anyMatch(Folders.real(folder)::startsWith);
  }
}
