package allocgrade.batch;

import allocgrade.batch.state.Stamp;
import allocgrade.intake.Student;
import allocgrade.io.Folders;
import allocgrade.io.OutputNames;
import allocgrade.io.OwnFiles;
import allocgrade.report.ClassEntry;
import allocgrade.report.Reports;
import allocgrade.similar.Fingerprint;
import allocgrade.wire.StateFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** The folders under {@code submissions}, each with a stamp that says what it was made from. */
final class StudentPages {
  private final GradedFolder out;

  /**
   * A hand-in's stamp, and what the files of the class need of it.
   *
   * @param staffWork a digest of the marks and corrected files that it was made with
   * @param code a digest of all that the fingerprint was made from
   */
  record Page(
      Stamp stamp, ClassEntry entry, String staffWork, String code, Fingerprint fingerprint) {}

  StudentPages(GradedFolder out) {
    this.out = out;
  }

  /** Tells whether a page's reports were made from these inputs, and are still intact. */
  boolean isCurrent(Page page, Student student, String inputs) {
    return page.stamp().holds(inputs, folder(student));
  }

  /** Returns a hand-in's page, unless any of its files is lost or changed. */
  Optional<Page> intact(Student student) {
    return page(student).filter(page -> page.stamp().isIntact(folder(student)));
  }

  Page write(
      Reports reports, Work work, String inputs, String code, Function<Stamp, Page> withStamp) {
    Student student = work.result().student();
    Map<String, Long> checksums =
        new KeptDrawings(out)
            .use(
                work.result(),
                code,
                drawn -> reports.writeSubmission(out.path(), work.result(), work.notes(), drawn));
    Page page = withStamp.apply(new Stamp(inputs, checksums));
    StateFiles.overwrite(out.stamp(student), page);
    return page;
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
    new KeptHandIns(out).copy(student.id(), new KeptHandIns(from.out));
    StateFiles.write(out.stamp(student), page);
  }

  /** Removes a result that could not be replaced, so that it does not pass for the current one. */
  void withdraw(Student student) {
    OwnFiles.in(folder(student)).delete(List.of(OutputNames.RESULT, OutputNames.REPORT));
  }

  /** Returns what the last run noted, whatever has become of its files. */
  Optional<Page> page(Student student) {
    return StateFiles.read(out.stamp(student), Page.class);
  }

  private Path folder(Student student) {
    return Reports.submissionFolder(out.path(), student);
  }
}
