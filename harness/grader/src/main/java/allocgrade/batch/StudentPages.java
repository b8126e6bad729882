package allocgrade.batch;

import allocgrade.batch.state.Stamp;
import allocgrade.batch.state.StateFiles;
import allocgrade.intake.Student;
import allocgrade.io.Folders;
import allocgrade.io.OutputNames;
import allocgrade.io.OwnFiles;
import allocgrade.report.ClassEntry;
import allocgrade.report.Reports;
import allocgrade.score.Result;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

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
    Set<String> names = reports.writeSubmission(out.path(), result);
    ClassEntry entry = ClassEntry.of(result);
    StateFiles.write(
        out.stamp(result.student()),
        new Page(Stamp.of(inputs, folder(result.student()), names), entry));
    return entry;
  }

  /** Copies a page from another output folder. */
  void copy(Page page, StudentPages from) {
    Student student = page.entry().student();
    Map<String, byte[]> files = new TreeMap<>();
    Folders.filesUnder(from.folder(student))
        .forEach(
            (name, file) -> {
              if (page.stamp().checksums().containsKey(name)) {
                files.put(name, Folders.read(file));
              }
            });
    OwnFiles own = OwnFiles.in(folder(student));
    own.write(files);
    Reports.removeTracesExcept(own, files.keySet());
    StateFiles.write(out.stamp(student), page);
  }

  /** Removes a result that could not be replaced, so that it does not pass for the current one. */
  void withdraw(Student student) {
    OwnFiles.in(folder(student)).delete(List.of(OutputNames.RESULT, OutputNames.REPORT));
  }

  private Optional<Page> page(Student student) {
    return StateFiles.read(out.stamp(student), Page.class);
  }

  private Path folder(Student student) {
    return Reports.submissionFolder(out.path(), student);
  }
}
