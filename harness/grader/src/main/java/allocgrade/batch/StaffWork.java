package allocgrade.batch;

import allocgrade.batch.state.ClassRecord;
import allocgrade.batch.state.Digest;
import allocgrade.gradebook.marks.MarksEditor;
import allocgrade.gradebook.marks.StaffMarks;
import allocgrade.intake.HandIn;
import allocgrade.intake.SourceFile;
import allocgrade.mend.Mend;
import allocgrade.mend.Mends;
import allocgrade.pipeline.Pipeline;
import allocgrade.rubric.Rubric;
import allocgrade.score.Marks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** All that staff have added to a class: marks, comments on lines, and corrected files. */
record StaffWork(ClassMarks marks, Mends mends, List<String> restored) {
  /**
   * Reads it from a locked folder. First it puts back any marks of the marking page that a
   * spreadsheet has written over, and says so in {@code restored}.
   *
   * @throws InputException for a mistake in the marks
   */
  static StaffWork read(GradedFolder out, ClassRecord record, Rubric rubric) {
    MarksSource source = MarksSource.of(out, record);
    ClassMarks marks = new ClassMarks(record, rubric, source.forms(out), source.encoding());
    List<String> restored = editor(out, record, rubric).restore(marks.typed());
    new KeptMarks(out).write(source.files());
    return new StaffWork(
        restored.isEmpty()
            ? marks
            : new ClassMarks(record, rubric, source.forms(out), source.encoding()),
        Mends.read(out.mends(), record.handIns().stream().map(one -> one.student().id()).toList()),
        restored);
  }

  static MarksEditor editor(GradedFolder out, ClassRecord record, Rubric rubric) {
    return new MarksEditor(
        out.path(),
        rubric,
        record.handIns().stream()
            .flatMap(
                one -> Stream.concat(Stream.of(one.student()), StudentNames.members(one).stream()))
            .toList(),
        MarksSource.of(out, record).encoding());
  }

  List<SourceFile> correctedFiles(ClassMarks.Line line) {
    return mends.of(line.handInId());
  }

  /** Returns a digest of all that one report takes from here. */
  String digest(ClassMarks.Line line) {
    Digest digest = new Digest().add(line.student());
    line.all().forEach((target, mark) -> digest.add(target).add(mark));
    correctedFiles(line).forEach(digest::add);
    return digest.hex();
  }

  /** Corrects a hand-in, and grades it with its marks. */
  Work grade(ClassMarks.Line line, HandIn original, Pipeline pipeline) {
    List<Mend> corrections = mends.match(line.handInId(), original.sources());
    HandIn handIn = Mends.apply(original, corrections);
    Marks own = marks.typed().marks(line.all());
    return new Work(
        pipeline.grade(line.student(), handIn, own),
        handIn,
        own,
        StaffMarks.lineComments(line.all()),
        corrections);
  }

  /** Names the files and rows that are not used. */
  List<String> notices(GradedFolder out, ClassRecord record) {
    List<String> notices = new ArrayList<>(MarksSource.of(out, record).notices(out));
    notices.addAll(marks.marks().notices());
    notices.addAll(mends.notices());
    return notices;
  }

  /** Says who is graded with a corrected file, and has no deduction for it. */
  Optional<String> mendedForFree() {
    List<String> ids =
        marks.lines().stream()
            .filter(
                line ->
                    !correctedFiles(line).isEmpty()
                        && !line.typed().containsKey(marks.typed().mendPenalty()))
            .map(line -> line.student().id())
            .toList();
    return ids.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Graded with corrected files, and no deduction: "
                + String.join(", ", ids)
                + ". To deduct, add a row for "
                + marks.typed().mendPenalty()
                + " to the marks.");
  }
}
