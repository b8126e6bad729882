package allocgrade.batch;

import allocgrade.batch.state.BuildId;
import allocgrade.batch.state.Digest;
import allocgrade.batch.state.ObservationCache;
import allocgrade.gradebook.ClassGrades;
import allocgrade.gradebook.Grade;
import allocgrade.gradebook.marks.StaffMarks;
import allocgrade.intake.HandIn;
import allocgrade.intake.Student;
import allocgrade.intake.discover.Download;
import allocgrade.intake.discover.Submission;
import allocgrade.observe.Observations;
import allocgrade.report.ClassEntry;
import allocgrade.report.ClassNotes;
import allocgrade.report.Reports;
import allocgrade.rubric.Rubric;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One run over a download, in an output folder that is locked. */
final class ClassRun {
  /** Threads beyond the workers', which unpack and render while every worker is busy. */
  private static final int SPARE_THREADS = 2;

  private final Rubric rubric;
  private final GradedFolder out;
  private final Shard shard;
  private final List<Submission> submissions;
  private final StaffMarks marks;
  private final Setup setup;
  private final Reports reports;
  private final ObservationCache cache;
  private final @Nullable SourceExport export;
  private final List<String> notices = new ArrayList<>();

  /** Checks all that the user gave, and changes nothing. */
  ClassRun(
      Rubric rubric,
      Reports reports,
      GradedFolder out,
      Download download,
      Shard shard,
      MarksSource marksSource,
      @Nullable Path sources) {
    List<Student> students = students(download.submissions());
    this.rubric = rubric;
    this.out = out;
    this.shard = shard;
    submissions = shard.of(download.submissions());
    marks = marksSource.read(out, rubric, students);
    setup =
        new Setup(
            BuildId.current(),
            Setup.digest(rubric),
            Setup.digest(marks, students),
            students,
            new ClassNotes(download.layout(), download.unused()));
    this.reports = reports;
    cache =
        new ObservationCache(out.cache(), new Digest().add(setup.build()).add(rubric.plan()).hex());
    export = sources == null ? null : new SourceExport(sources, students(submissions));
    notices.addAll(marksSource.notices(out));
    notices.addAll(marks.notices());
  }

  ClassOutcome grade(int jobs, Function<HandIn, Observations> observe, BatchListener listener) {
    out.begin(reports, students(submissions));
    FormerStudents.sortOut(out, students(submissions)).ifPresent(notices::add);
    if (export != null) {
      export.keepOnly(setup.students());
    }
    List<ClassEntry> entries = gradeEach(jobs, observe, listener);
    ClassPages pages = new ClassPages(out, rubric, setup);
    pages.write(reports, entries);
    if (shard.isWhole()) {
      pages.writeBlankMarks().ifPresent(notices::add);
    }
    ClassGrades grades = grades(entries);
    List<ScoreChange> changes =
        out.finish(new FinishedRun(setup, FinishedRun.sourceOf(rubric), shard, grades));
    return new ClassOutcome(entries, setup.notes(), grades, changes, List.copyOf(notices));
  }

  int handInsRun() {
    return cache.misses();
  }

  private List<ClassEntry> gradeEach(
      int jobs, Function<HandIn, Observations> observe, BatchListener listener) {
    Function<HandIn, Observations> cached =
        handIn -> cache.get(handIn.sources(), () -> observe.apply(handIn));
    HandInGrader grader =
        new HandInGrader(rubric, setup, marks, reports, new StudentPages(out), cached);
    listener.started(submissions.size());
    return Parallel.map(
        submissions,
        jobs + SPARE_THREADS,
        submission -> {
          ClassEntry entry = grader.grade(submission.student(), () -> unpack(submission));
          listener.graded(entry);
          return entry;
        });
  }

  private HandIn unpack(Submission submission) {
    HandIn handIn = submission.unpack();
    if (export != null) {
      export.write(submission.student(), handIn.sources());
    }
    return handIn;
  }

  private ClassGrades grades(List<ClassEntry> entries) {
    List<Grade> grades = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      ClassEntry entry = entries.get(i);
      grades.add(
          new Grade(
              entry.student(), submissions.get(i).partners(), entry.score(), entry.awaitsMarks()));
    }
    return new ClassGrades(setup.notes().layout(), rubric.maxScore(), grades);
  }

  private static List<Student> students(List<Submission> submissions) {
    return submissions.stream().map(Submission::student).toList();
  }
}
