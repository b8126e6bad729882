package allocgrade.verify;

import allocgrade.intake.HandIn;
import allocgrade.intake.SourceLanguage;
import allocgrade.intake.discover.Intake;
import allocgrade.io.InputException;
import allocgrade.io.UserSetting;
import allocgrade.rubric.Rubric;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * A model solution.
 *
 * @param name as the user or the rubric gave it
 */
public record Solution(String name, HandIn handIn) {
  private static final String REFERENCE = "reference:";

  /** Reads a folder, a file, an archive or {@code reference:NAME}. */
  public static Solution at(String pathOrReference, SourceLanguage language) {
    return new Solution(pathOrReference, Intake.single(pathOrReference).unpack("", language));
  }

  /** Reads the solution that a rubric names. */
  public static Solution of(Rubric rubric) {
    String name = rubric.solution();
    if (name.isEmpty()) {
      throw new InputException(
          rubric.file()
              + " names no model solution. Add 'solution: reference:NAME' or 'solution: FOLDER' to"
              + " it, or give "
              + UserSetting.SOLUTION
              + " PATH.");
    }
    if (name.startsWith(REFERENCE)) {
      return at(name, rubric.language());
    }
    Path path = inFolderOf(rubric, name);
    return new Solution(
        name,
        Files.isDirectory(path)
            ? Intake.folder(path, rubric.language())
            : at(path.toString(), rubric.language()).handIn());
  }

  boolean isBundled() {
    return name.startsWith(REFERENCE);
  }

  private static Path inFolderOf(Rubric rubric, String name) {
    String missing =
        rubric.file()
            + " names the solution '"
            + name
            + "', which is not in its folder. Correct that path, or give "
            + UserSetting.SOLUTION
            + " PATH.";
    try {
      Path path = rubric.folder().resolve(name.replace('\\', '/'));
      if (!Files.exists(path)) {
        throw new InputException(missing);
      }
      return path;
    } catch (InvalidPathException e) {
      throw new InputException(missing, e);
    }
  }
}
