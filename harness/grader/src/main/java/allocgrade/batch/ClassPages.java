package allocgrade.batch;

import allocgrade.batch.state.ClassRecord;
import allocgrade.batch.state.Digest;
import allocgrade.batch.state.Stamp;
import allocgrade.gradebook.marks.MarksForms;
import allocgrade.io.Decimals;
import allocgrade.io.HarnessException;
import allocgrade.io.OutputNames;
import allocgrade.io.OwnFiles;
import allocgrade.io.UserSetting;
import allocgrade.report.ClassEntry;
import allocgrade.report.Reports;
import allocgrade.rubric.Rubric;
import allocgrade.similar.SimilarPair;
import allocgrade.wire.StateFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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

  /** Writes all that a whole class gets, and what marking it needs. Returns notices for staff. */
  List<String> writeWhole(Reports reports, List<StudentPages.Page> pages, ClassRecord record) {
    new KeptHandIns(out).keepOnly(setup.students());
    new KeptRubric(out).write(rubric, setup);
    List<SimilarPair> similar = new SimilarFiles(out, rubric, setup).write(pages);
    List<String> notices =
        new ArrayList<>(
            write(reports, pages.stream().map(StudentPages.Page::entry).toList(), record, similar));
    writeBlankMarks(record).ifPresent(notices::add);
    if (!similar.isEmpty()) {
      notices.add(
          "Hand-ins that look alike: "
              + Decimals.count(similar.size(), "pair")
              + ", in "
              + out.path().resolve(OutputNames.SIMILAR)
              + " and on the class page.");
    }
    return notices;
  }

  /** Returns a sentence for each hand-in that needs a person by the record. */
  List<String> write(
      Reports reports, List<ClassEntry> graded, ClassRecord record, List<SimilarPair> similar) {
    List<ClassEntry> entries = shown(graded, record);
    Map<String, String> attention = record.attention();
    Digest digest = setup.pageInputs().add(setup.notes());
    similar.forEach(digest::add);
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
        reports.writeClass(
            out.path(), entries, setup.notes(), attention, SimilarFiles.model(similar));
      } catch (HarnessException e) {
        OwnFiles.in(out.path()).delete(reports.classFiles());
        throw e;
      }
      StateFiles.write(stampFile, Stamp.of(inputs, out.path(), reports.classFiles()));
    }
    return attention.entrySet().stream()
        .map(
            one ->
                one.getKey()
                    + " needs a person. "
                    + one.getValue()
                    + (one.getValue().endsWith(History.CHANGED)
                        ? " Or give its id to " + UserSetting.KEEP_MARKS + "."
                        : ""))
        .toList();
  }

  /** Takes away each score that is withheld, so that its 0 is neither shown nor counted. */
  static List<ClassEntry> shown(List<ClassEntry> entries, ClassRecord record) {
    return entries.stream()
        .map(
            one ->
                record.outcome(one.student().id()).withheld()
                    ? new ClassEntry(
                        one.student(),
                        one.status(),
                        one.standing(),
                        null,
                        one.maxScore(),
                        one.criteria(),
                        one.kinds(),
                        one.summary())
                    : one)
        .toList();
  }

  /** Writes the blank marks form, and says so if it continues one that staff have filled in. */
  private Optional<String> writeBlankMarks(ClassRecord record) {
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
