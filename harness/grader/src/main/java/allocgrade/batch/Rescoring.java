package allocgrade.batch;

import static java.util.Objects.requireNonNull;

import allocgrade.batch.ClassState.ReportState;
import allocgrade.batch.state.BuildId;
import allocgrade.batch.state.ClassRecord;
import allocgrade.batch.state.Digest;
import allocgrade.gradebook.marks.MarkRow;
import allocgrade.gradebook.marks.TypedMark;
import allocgrade.intake.HandIn;
import allocgrade.intake.Student;
import allocgrade.observe.Observations;
import allocgrade.pipeline.Pipeline;
import allocgrade.plan.Plan;
import allocgrade.report.ClassEntry;
import allocgrade.report.Reports;
import allocgrade.rubric.Rubric;
import allocgrade.score.Result;
import allocgrade.similar.SimilarPair;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Keeps the output of one finished run in step with the staff's work, without the download. It
 * writes what grading again would write. The folder must be locked for each update.
 */
final class Rescoring {
  private final GradedFolder out;
  private final Rubric rubric;
  private final Reports reports;
  private final Function<HandIn, Observations> observe;
  private final Map<String, StudentPages.Page> pages = new ConcurrentHashMap<>();

  /** What was done to the marks files, which is told for as long as the class is open. */
  private final List<String> notices = new ArrayList<>();

  private FinishedRun run;
  private ClassRecord record;

  /**
   * Throws an {@link InputException} unless this build has graded a whole class into the folder.
   */
  Rescoring(
      GradedFolder out, List<Path> marksFiles, BiFunction<HandIn, Plan, Observations> observer) {
    this.out = out;
    run = out.finishedWhole();
    if (!run.setup().build().equals(BuildId.current())) {
      throw out.otherVersion();
    }
    ClassRecord stored = ClassRecord.in(out.path());
    if (stored.handIns().isEmpty() && !run.setup().students().isEmpty()) {
      throw out.otherVersion();
    }
    List<Path> named =
        marksFiles.isEmpty()
            ? new KeptMarks(out).findOrReplace(MarksSource.of(out, stored).files(), notices)
            : marksFiles;
    record = stored.withMarksFiles(MarksSource.names(out, named));
    rubric = new KeptRubric(out).read(run);
    reports = new Reports(rubric);
    observe = handIn -> observer.apply(handIn, Setup.plan(rubric));
  }

  ClassRecord record() {
    return record;
  }

  Rubric rubric() {
    return rubric;
  }

  /**
   * Rewrites the reports whose marks or corrected files have changed, and the files of the class.
   *
   * @param confirmed the ids whose marks stand although their files have changed
   */
  ClassState update(StaffWork staff, Set<String> confirmed, long revision) {
    notices.addAll(staff.restored());
    List<ClassMarks.Line> lines = staff.marks().lines();
    List<Student> students = lines.stream().map(ClassMarks.Line::student).toList();
    Setup last = run.setup();
    Setup setup =
        new Setup(
            last.build(),
            last.rubric(),
            Setup.digest(staff.marks().marks(), students),
            students,
            last.notes());
    if (!students.equals(last.students())) {
      FormerStudents.sortOut(out, students);
      pages.clear();
    }
    History history = new History(record.history());
    HandInGrader grader = new HandInGrader(rubric, setup, staff, reports, out, observe);
    List<StudentPages.Page> current =
        Parallel.map(
            lines,
            Runtime.getRuntime().availableProcessors(),
            line -> page(line, staff, grader, history));
    confirmed.forEach(history::keepMarks);
    List<ClassEntry> entries = current.stream().map(StudentPages.Page::entry).toList();
    ClassRecord updated =
        record.with(history.outcomes(lines, entries, rubric), history.after(record.handIns()));
    List<SimilarPair> similar = new SimilarFiles(out, rubric, setup).write(current);
    new ClassPages(out, rubric, setup).write(reports, entries, updated, similar);
    run =
        new FinishedRun(
            setup,
            run.rubricSource(),
            run.shard(),
            staff.marks().grades(last.notes().layout(), entries));
    record = updated;
    out.finish(run, record);

    Map<String, ReportState> states = new TreeMap<>();
    for (ClassMarks.Line line : lines) {
      String id = line.student().id();
      StudentPages.Page page = requireNonNull(pages.get(id));
      Map<String, TypedMark> marks = new TreeMap<>();
      staff.marks().typed().rowsOf(id).forEach((target, row) -> marks.put(target, row.mark()));
      List<Map<String, MarkRow>> ofMembers =
          StudentNames.members(line.handIn()).stream()
              .map(member -> staff.marks().typed().rowsOf(member.id()))
              .toList();
      String version =
          new Digest()
              .add(page.stamp().inputs() + marks + ofMembers + record.outcome(id) + similar.size())
              .hex()
              .substring(0, 16);
      states.put(
          id,
          new ReportState(
              page.entry(),
              line.handIn(),
              version,
              marks,
              record.outcome(id),
              history.changedAfterMarking(id)));
    }
    return new ClassState(
        revision,
        rubric,
        record,
        run.grades(),
        states,
        similar,
        Stream.concat(notices.stream(), staff.notices(out, record).stream()).distinct().toList(),
        "");
  }

  /** Grades one report's hand-in afresh, from what is stored. */
  Work work(ClassMarks.Line line, StaffWork staff, ClassEntry entry) {
    KeptHandIns kept = new KeptHandIns(out);
    if (entry.status() != Result.Status.HARNESS_ERROR) {
      return staff.grade(line, kept.read(line.handInId()), new Pipeline(rubric, observe));
    }
    HandIn handIn =
        kept.index(line.handInId()).isPresent()
            ? kept.read(line.handInId())
            : HandInGrader.NO_FILES;
    return Work.failed(rubric, line.student(), entry.summary(), handIn);
  }

  private StudentPages.Page page(
      ClassMarks.Line line, StaffWork staff, HandInGrader grader, History history) {
    String id = line.student().id();
    KeptHandIns kept = new KeptHandIns(out);
    Optional<StudentPages.Page> known =
        Optional.ofNullable(pages.get(id)).or(() -> new StudentPages(out).intact(line.student()));
    boolean nothingToGrade =
        known.filter(page -> page.entry().score() == null).isPresent()
            && kept.index(line.handInId()).isEmpty();
    StudentPages.Page page =
        known
            .filter(old -> nothingToGrade || old.staffWork().equals(staff.digest(line)))
            .orElseGet(() -> grader.grade(line, () -> kept.open(line.handInId())));
    history.sawSameFiles(line, staff.correctedFiles(line));
    pages.put(id, page);
    return page;
  }
}
