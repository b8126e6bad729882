package allocgrade.batch;

import allocgrade.batch.state.Stamp;
import allocgrade.batch.state.StateFiles;
import allocgrade.intake.Student;
import allocgrade.io.Folders;
import allocgrade.io.OutputNames;
import allocgrade.report.ClassEntry;
import allocgrade.report.Reports;
import allocgrade.report.text.TraceNames;
import allocgrade.score.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The folders under {@code submissions}, each with a stamp that says what it was made from. */
final class StudentPages {
  private final GradedFolder out;

  /** A hand-in's stamp, and its line on the class page. */
  record Page(Stamp stamp, ClassEntry entry) {}

  StudentPages(GradedFolder out) {
    this.out = out;
  }

  /** Returns the entry of reports that were made from these inputs and are still intact. */
  Optional<ClassEntry> current(Student student, String inputs) {
    return page(student)
        .filter(page -> page.stamp().holds(inputs, folder(student)))
        .map(Page::entry);
  }

  /** Returns a hand-in's page, unless any of its files is lost or changed. */
  Optional<Page> intact(Student student) {
    return page(student).filter(page -> page.stamp().isIntact(folder(student)));
  }

  ClassEntry write(Reports reports, Result result, String inputs) {
    reports.writeSubmission(out.path(), result);
    ClassEntry entry = ClassEntry.of(result);
    List<Path> files =
        Folders.list(folder(result.student())).stream()
            .filter(file -> Files.isRegularFile(file) && !name(file).startsWith("."))
            .toList();
    StateFiles.write(stampFile(result.student()), new Page(Stamp.of(inputs, files), entry));
    return entry;
  }

  /** Copies a page from another output folder. */
  void copy(Page page, StudentPages from) {
    Student student = page.entry().student();
    Set<String> names = page.stamp().checksums().keySet();
    for (Path file : Folders.list(from.folder(student))) {
      if (names.contains(name(file))) {
        Folders.update(folder(student).resolve(name(file)), Folders.read(file));
      }
    }
    Folders.list(folder(student)).stream()
        .filter(file -> TraceNames.isOurs(name(file)) && !names.contains(name(file)))
        .forEach(Folders::delete);
    StateFiles.write(stampFile(student), page);
  }

  /** Removes a result that could not be replaced, so that it does not pass for the current one. */
  void withdraw(Student student) {
    Stream.of(OutputNames.RESULT, OutputNames.REPORT)
        .map(folder(student)::resolve)
        .filter(Files::isRegularFile)
        .forEach(Folders::delete);
  }

  private Optional<Page> page(Student student) {
    return StateFiles.read(stampFile(student), Page.class);
  }

  private Path folder(Student student) {
    return Reports.submissionFolder(out.path(), student);
  }

  private Path stampFile(Student student) {
    return out.state().resolve("pages").resolve(student.id());
  }

  private static String name(Path file) {
    return file.getFileName().toString();
  }
}
