package allocgrade.rubric;

import allocgrade.io.Bundled;
import allocgrade.io.InputException;
import allocgrade.io.Names;
import allocgrade.io.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Finds and reads rubrics. */
public final class Rubrics {
  private static final List<String> FILE_NAMES = List.of("rubric.yaml", "rubric.yml");
  private static final long MAX_BYTES = 1 << 20;

  private Rubrics() {}

  public static List<String> builtInNames() {
    Path folder = Bundled.with(Rubrics.class).path("rubrics");
    return Bundled.with(Rubrics.class).list("rubrics").stream()
        .filter(name -> Files.isDirectory(folder.resolve(name)))
        .toList();
  }

  /**
   * Reads a built-in rubric, or the one in a folder or file. A bare built-in name means the
   * built-in; {@code ./standard} means a folder of that name.
   *
   * @throws InputException with the file and line of the first mistake
   */
  public static Rubric load(String nameOrPath) {
    Path file = locate(nameOrPath);
    return parse(file, TextFiles.read(file, "rubric", MAX_BYTES).text());
  }

  /** Reads the text of a rubric as if it lay at {@code file}. */
  public static Rubric parse(Path file, String text) {
    return new RubricReader(file, YamlValue.parse(file.toString(), text, YamlValue.RUBRIC)).read();
  }

  private static Path locate(String nameOrPath) {
    String name = nameOrPath.toLowerCase(Locale.ROOT);
    if (name.indexOf('/') < 0 && builtInNames().contains(name)) {
      return Bundled.with(Rubrics.class).path("rubrics/" + name + "/" + FILE_NAMES.get(0));
    }
    try {
      Path path = Path.of(nameOrPath);
      if (!Files.exists(path)) {
        throw new InputException(
            Names.unknown("rubric", nameOrPath, builtInNames())
                + " Or give the path of a rubric's folder or file.");
      }
      return Files.isDirectory(path) ? inFolder(path) : path;
    } catch (IOException | InvalidPathException e) {
      throw new InputException("cannot open the rubric " + nameOrPath + ": " + e.getMessage(), e);
    }
  }

  private static Path inFolder(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(
              file -> FILE_NAMES.contains(file.getFileName().toString().toLowerCase(Locale.ROOT)))
          .min(Comparator.naturalOrder())
          .orElseThrow(
              () ->
                  new InputException(
                      "the folder "
                          + folder
                          + " holds no rubric.yaml. Name the rubric's own folder, or its file."));
    }
  }
}
