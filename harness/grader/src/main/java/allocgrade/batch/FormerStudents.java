package allocgrade.batch;

import allocgrade.intake.Student;
import allocgrade.io.Folders;
import allocgrade.io.OwnFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Sets aside the reports of hand-ins that have left the input. Staff may keep notes with them. */
final class FormerStudents {
  private FormerStudents() {}

  /** Moves folders to {@code former}, and back for those who return. Says who was moved out. */
  static Optional<String> sortOut(GradedFolder out, List<Student> students) {
    Set<String> current =
        students.stream().map(student -> composed(student.id())).collect(Collectors.toSet());
    List<Path> gone =
        Folders.list(out.submissions()).stream()
            .filter(folder -> !current.contains(name(folder)) && holdsReports(folder))
            .toList();
    gone.forEach(folder -> Folders.move(folder, freePlace(out, name(folder))));
    List<Path> former = Folders.list(out.former());
    for (Path folder : former) {
      Path place = out.submissions().resolve(folder.getFileName());
      if (current.contains(name(folder)) && holdsReports(folder) && !Files.exists(place)) {
        Folders.move(folder, place);
      }
    }
    Folders.deleteIfEmpty(out.former());
    if (gone.isEmpty()) {
      return Optional.empty();
    }
    String ids = gone.stream().map(FormerStudents::name).collect(Collectors.joining(", "));
    return Optional.of("No longer in the input, and moved to " + out.former() + ": " + ids);
  }

  private static boolean holdsReports(Path folder) {
    return !OwnFiles.in(folder).names().isEmpty();
  }

  private static Path freePlace(GradedFolder out, String name) {
    Path place = out.former().resolve(name);
    for (int number = 2; Files.exists(place); number++) {
      place = out.former().resolve(name + "~" + number);
    }
    return place;
  }

  private static String name(Path folder) {
    return composed(folder.getFileName().toString());
  }

  /** Some disks give back an accented name in another form than it was made in. */
  private static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }
}
