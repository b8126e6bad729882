package allocgrade.rubric;

import allocgrade.Internal;
import allocgrade.io.AtomicFiles;
import allocgrade.io.HarnessException;
import allocgrade.io.InputException;
import allocgrade.io.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Starts a course's own rubric from a built-in one. */
@Internal
public final class RubricTemplate {
  private RubricTemplate() {}

  /**
   * Copies a built-in rubric's whole folder, comments and all.
   *
   * @return the files written
   * @throws InputException if there is no such built-in, or the target already holds anything
   */
  public static List<Path> copy(String builtInName, Path target) {
    String name = builtInName.toLowerCase(Locale.ROOT);
    if (!Rubrics.builtInNames().contains(name)) {
      throw new InputException(
          Names.unknown("built-in rubric", builtInName, Rubrics.builtInNames()));
    }
    Path source = Rubrics.load(name).folder();
    claim(target);
    try (Stream<Path> tree = Files.walk(source)) {
      List<Path> written = new ArrayList<>();
      for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
        Path copy = target.resolve(source.relativize(file).toString());
        AtomicFiles.write(copy, Files.readAllBytes(file));
        written.add(copy);
      }
      return written;
    } catch (IOException e) {
      throw new HarnessException(
          "cannot read the built-in rubric " + name + ": " + e.getMessage(), e);
    }
  }

  private static void claim(Path target) {
    try (Stream<Path> entries = Files.list(Files.createDirectories(target))) {
      if (entries.findAny().isPresent()) {
        throw new InputException(
            target + " already exists, and was left as it is. Name a new or empty folder.");
      }
    } catch (IOException e) {
      throw new InputException(
          "cannot make the folder " + target + " (" + e.getMessage() + "). Name another place.", e);
    }
  }
}
