package allocgrade.batch;

import allocgrade.batch.state.ClassRecord;
import allocgrade.batch.state.Digest;
import allocgrade.batch.state.Stamp;
import allocgrade.batch.state.StateFiles;
import allocgrade.gradebook.marks.MarksForms;
import allocgrade.io.HarnessException;
import allocgrade.io.OutputNames;
import allocgrade.io.OwnFiles;
import allocgrade.report.ClassEntry;
import allocgrade.report.Reports;
import allocgrade.rubric.Rubric;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The files that speak for the whole class: its page, grades.csv and the blank marks form. */
final class ClassPages {
  private final GradedFolder out;
  private final Rubric rubric;
  private final Setup setup;

  ClassPages(GradedFolder out, Rubric rubric, Setup setup) {
    this.out = out;
    this.rubric = rubric;
    this.setup = setup;
  }

  /** Returns a sentence for each hand-in that needs a person for one of these reasons, by id. */
  List<String> write(Reports reports, List<ClassEntry> entries, Map<String, String> attention) {
    Digest digest = setup.pageInputs().add(setup.notes());
    entries.forEach(digest::add);
    attention.forEach((id, reason) -> digest.add(id).add(reason));
    String inputs = digest.hex();
    Path stampFile = out.classStamp();
    boolean current =
        StateFiles.read(stampFile, Stamp.class)
            .filter(s -> s.holds(inputs, out.path()))
            .isPresent();
    // The stamp does not cover the files that staff's own templates add.
    if (!current || Files.exists(Setup.templates(rubric))) {

      try {
        reports.writeClass(out.path(), entries, setup.notes(), attention);
      } catch (HarnessException e) {
        OwnFiles.in(out.path()).delete(reports.classFiles());
        throw e;
      }
      StateFiles.write(stampFile, Stamp.of(inputs, out.path(), reports.classFiles()));
    }
    return attention.entrySet().stream()
        .map(one -> one.getKey() + " needs a person. " + one.getValue())
        .toList();
  }

  /** Writes the blank marks form, and says so if it continues one that staff have filled in. */
  Optional<String> writeBlankMarks(ClassRecord record) {
    return new MarksForms(out.path())
        .writeBlank(
            rubric,
            record.handIns().stream().map(ClassRecord.HandIn::student).toList(),
            new StudentNames(record))
        .filter(form -> !form.endsWith(OutputNames.MARKS))
        .map(
            form ->
                "Rows that your marks lack are in "
                    + form
                    + ". It is read with "
                    + OutputNames.MARKS
                    + ".");
  }
}
