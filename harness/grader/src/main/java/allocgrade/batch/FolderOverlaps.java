package allocgrade.batch;

import allocgrade.io.InputException;
import allocgrade.io.UserSetting;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Refuses folders that would have a run write over its own input. */
final class FolderOverlaps {
  private final List<Path> inputs;

  FolderOverlaps(List<String> pathsOrReferences) {
    inputs =
        pathsOrReferences.stream()
            .filter(given -> new File(given).exists())
            .map(given -> real(Path.of(given)))
            .toList();
  }

  void checkOutput(GradedFolder out) {
    Path written = real(out.submissions());
    if (inputs.stream()
        .anyMatch(input -> input.startsWith(written) || input.equals(real(out.path())))) {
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
    Path target = real(sources);
    Path output = real(out.path());
    boolean amongInputs = holdsInside(sources) && !target.startsWith(output);
    if (amongInputs || target.equals(output) || target.startsWith(real(out.submissions()))) {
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
    return inputs.stream().anyMatch(real(folder)::startsWith);
  }

  /** Resolves links as far as the path exists. */
  static Path real(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException absent) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : real(parent).resolve(absolute.getFileName()).normalize();
    }
  }
}
