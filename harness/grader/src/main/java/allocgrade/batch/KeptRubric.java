package allocgrade.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import allocgrade.io.AtomicFiles;
import allocgrade.io.Bundled;
import allocgrade.io.Folders;
import allocgrade.io.InputException;
import allocgrade.kit.RubricCopy;
import allocgrade.rubric.Rubric;
import allocgrade.rubric.Rubrics;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A copy of a course's own rubric, for marking after that has moved or changed. */
record KeptRubric(GradedFolder out) {
  void write(Rubric rubric, Setup setup) {
    Path stamp = out.state().resolve("rubric-digest");
    byte[] digest = setup.rubric().getBytes(UTF_8);
    // A rubric that a program made from a text has no file to copy.
    if (Bundled.with(Rubric.class).holds(rubric.folder())
        || !Files.isRegularFile(rubric.file())
        || Folders.holds(stamp, digest)) {
      return;
    }
    Map<String, byte[]> files = new TreeMap<>(RubricCopy.contents(rubric));
    Folders.filesUnder(Setup.templates(rubric))
        .forEach((name, file) -> files.put("templates/" + name, Folders.read(file)));
    Folders.filesUnder(folder()).values().forEach(Folders::delete);
    files.forEach((name, content) -> AtomicFiles.write(folder().resolve(name), content));
    AtomicFiles.write(stamp, digest);
  }

  /** Returns the rubric as it was for the run, or throws an {@link InputException}. */
  Rubric read(FinishedRun run) {
    return Stream.of(run.rubricSource(), folder().toAbsolutePath().toString())
        .flatMap(KeptRubric::load)
        .filter(rubric -> Setup.digest(rubric).equals(run.setup().rubric()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "the rubric "
                        + run.rubricSource()
                        + " is not as it was when "
                        + out.path()
                        + " was graded. Run 'grade' again; your marks are kept."));
  }

  private static Stream<Rubric> load(String source) {
    try {
      return Stream.of(Rubrics.load(source));
    } catch (InputException movedOrBroken) {
      return Stream.empty();
    }
  }

  private Path folder() {
    return out.state().resolve("rubric");
  }
}
