package allocgrade.verify;

import allocgrade.api.Grader;
import allocgrade.intake.HandIn;
import allocgrade.intake.SourceFile;
import allocgrade.intake.Student;
import allocgrade.intake.discover.Intake;
import allocgrade.rubric.Rubric;
import allocgrade.score.Result;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The sound designs, and one warm grader for this package's tests. Its workers end with the JVM.
 */
final class Samples {
  static final Grader GRADER = Grader.open(2);

  private static final Path DESIGNS = Path.of("src/test/resources/designs");

  private Samples() {}

  static List<String> designNames() {
    try (Stream<Path> folders = Files.list(DESIGNS)) {
      return folders.map(folder -> folder.getFileName().toString()).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static HandIn design(String name) {
    return Intake.folder(DESIGNS.resolve(name));
  }

  static HandIn handIn(List<SourceFile> sources) {
    return new HandIn(sources, List.of(), List.of(), null);
  }

  static Result grade(HandIn handIn, Rubric rubric) {
    return GRADER.grade(Student.withId("sample"), handIn, rubric);
  }
}
