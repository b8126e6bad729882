package allocgrade.batch;

import static java.util.Objects.requireNonNull;

import allocgrade.batch.state.BuildId;
import allocgrade.batch.state.ClassRecord;
import allocgrade.batch.state.ObservationCache;
import allocgrade.course.Course;
import allocgrade.course.Course.Setting;
import allocgrade.gradebook.ClassGrades;
import allocgrade.gradebook.lms.Export;
import allocgrade.intake.HandIn;
import allocgrade.intake.Student;
import allocgrade.intake.discover.Download;
import allocgrade.intake.discover.Submission;
import allocgrade.intake.files.Repairs;
import allocgrade.intake.unpack.Subfolder;
import allocgrade.io.Background;
import allocgrade.io.InputException;
import allocgrade.io.OutputNames;
import allocgrade.io.UserSetting;
import allocgrade.observe.Observations;
import allocgrade.report.ClassEntry;
import allocgrade.report.ClassNotes;
import allocgrade.report.Reports;
import allocgrade.roster.Roster;
import allocgrade.roster.RosterDrafts;
import allocgrade.rubric.Rubric;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run over a download, in an output folder that is locked. */
final class ClassRun {
  /** Threads beyond the workers', which unpack and render while every worker is busy. */
  private static final int SPARE_THREADS = 2;

  private final Rubric rubric;
  private final Reports reports;
  private final GradedFolder out;
  private final Shard shard;
  private final ClassRecord record;
  private final StaffWork staff;
  private final ClassMarks marks;
  private final Set<String> marksKept = new HashSet<>();
  private final List<ClassMarks.Line> lines;
  private final Map<String, Submission> submissions = new HashMap<>();
  private final History history;
  private final Setup setup;
  private final ObservationCache cache;
  private final @Nullable SourceExport export;
  private final List<String> notices = new ArrayList<>();
  private final Set<String> withSeveralLabs = new ConcurrentSkipListSet<>();

  /** Checks all that the user gave, and writes no report. */
  ClassRun(
      Rubric rubric,
      Reports reports,
      GradedFolder out,
      Download found,
      Course course,
      Shard shard,
      MarksSource marksSource,
      @Nullable Path sources) {
    this.rubric = rubric;
    this.reports = reports;
    this.out = out;
    this.shard = shard;
    Supplier<String> build = Background.start("build-id", BuildId::current);
    Supplier<String> rubricDigest = Background.start("rubric-digest", () -> Setup.digest(rubric));
    Charset encoding = marksSource.encoding();
    Roster roster =
        course
            .get(Setting.ROSTER)
            .map(file -> Roster.read(Path.of(file), encoding))
            .orElse(Roster.NONE);
    IdentifiedClass identified =
        IdentifiedClass.of(
            found,
            roster.and(new RosterDrafts(out.path()).read(encoding)),
            course
                .get(Setting.GRADEBOOK)
                .map(file -> Export.read(Path.of(file), encoding))
                .orElse(null));
    Download download = identified.download();
    download
        .submissions()
        .forEach(submission -> submissions.put(submission.student().id(), submission));
    record =
        new ClassRecord(
            ClassRecord.FORMAT,
            course,
            roster,
            MarksSource.names(out, marksSource.files()),
            encoding == null ? "" : encoding.name(),
            identified.handIns(),
            Map.of(),
            out.history());
    history = new History(record.history());
    StaffWork.editor(out, record, rubric).forgetDeletedFiles();
    staff = StaffWork.read(out, record, rubric);
    marks = staff.marks();
    marksSource.kept().forEach(typed -> marksKept.add(handInId(typed)));
    lines = shard.of(marks.lines());
    List<Student> students = students(marks.lines());
    setup =
        new Setup(
            build.get(),
            rubricDigest.get(),
            Setup.digest(marks.marks(), students),
            students,
            new ClassNotes(download.layout(), download.unused()));
    cache = new ObservationCache(out.cache(), setup.build(), Setup.plan(rubric));
    export = sources == null ? null : new SourceExport(sources, students(lines));
    Stream.of(identified.notices(), staff.restored(), staff.notices(out, record))
        .forEach(notices::addAll);
  }

  ClassOutcome grade(int jobs, Function<HandIn, Observations> observe, BatchListener listener) {
    out.otherRulesThanLast(setup, FinishedRun.sourceOf(rubric), record.course())
        .forEach(listener::warned);
    out.begin(reports, students(lines));
    FormerStudents.sortOut(out, students(lines)).ifPresent(notices::add);
    if (export != null) {
      export.keepOnly(setup.students());
    }
    List<StudentPages.Page> written = gradeEach(jobs, observe, listener);
    List<ClassEntry> entries = written.stream().map(StudentPages.Page::entry).toList();
    lines.stream()
        .filter(line -> marksKept.contains(line.handInId()))
        .forEach(line -> history.keepMarks(line.student().id()));
    ClassRecord graded =
        record.with(history.outcomes(lines, entries, rubric), history.after(record.handIns()));
    ClassPages pages = new ClassPages(out, rubric, setup);
    notices.addAll(
        shard.isWhole()
            ? pages.writeWhole(reports, written, graded)
            : pages.write(reports, entries, graded, List.of()));
    staff.mendedForFree().ifPresent(notices::add);
    if (export != null) {
      notices.addAll(export.notices());
    }
    if (!withSeveralLabs.isEmpty()) {
      notices.add(
          "These hand-ins have allocators in several numbered folders: "
              + Repairs.list(withSeveralLabs)
              + ". To grade only one, name it with "
              + UserSetting.SUBFOLDER
              + ".");
    }
    ClassGrades grades = marks.grades(setup.notes().layout(), entries);
    List<ScoreChange> changes =
        out.finish(new FinishedRun(setup, FinishedRun.sourceOf(rubric), shard, grades), graded);
    return new ClassOutcome(
        ClassPages.shown(entries, graded), setup.notes(), grades, changes, List.copyOf(notices));
  }

  int handInsRun() {
    return cache.misses();
  }

  private List<StudentPages.Page> gradeEach(
      int jobs, Function<HandIn, Observations> observe, BatchListener listener) {
    Function<HandIn, Observations> cached =
        handIn -> cache.get(handIn.sources(), () -> observe.apply(handIn));
    HandInGrader grader = new HandInGrader(rubric, setup, staff, reports, out, cached);
    listener.started(lines.size());
    return Parallel.map(
        lines,
        jobs + SPARE_THREADS,
        line -> {
          StudentPages.Page page = grader.grade(line, () -> unpack(line));
          listener.graded(page.entry());
          return page;
        });
  }

  private KeptHandIns.Opened unpack(ClassMarks.Line line) {
    String id = line.handIn().student().id();
    Submission submission = requireNonNull(submissions.get(id));
    String subfolder = record.course().get(Setting.SUBFOLDER).orElse("");
    String upload =
        UploadDigest.of(submission, List.of(setup.build(), subfolder, rubric.language().name()));
    KeptHandIns kept = new KeptHandIns(out);
    KeptHandIns.Opened opened = kept.unpackedFrom(id, upload).orElse(null);
    if (opened == null) {
      HandIn whole = submission.unpack(subfolder, rubric.language());
      opened = new KeptHandIns.Opened(KeptHandIns.Index.of(whole, upload), () -> whole);
      if (!line.isMember()) {
        kept.write(id, opened);
      }
    }
    HandIn handIn = opened.index().handIn();
    history.saw(line, opened.index().contentDigest(), staff.correctedFiles(line));
    if (Subfolder.wouldHelp(handIn)) {
      withSeveralLabs.add(id);
    }
    if (export != null && !line.isMember()) {
      export.write(line.student(), handIn.sources());
    }
    return opened;
  }

  private String handInId(String typed) {
    return marks.lines().stream()
        .filter(line -> line.student().id().equalsIgnoreCase(typed))
        .findFirst()
        .map(line -> line.handIn().student().id())
        .orElseThrow(
            () ->
                new InputException(
                    "no hand-in has the id '"
                        + typed
                        + "'. Give "
                        + UserSetting.KEEP_MARKS
                        + " an id from "
                        + OutputNames.GRADES
                        + "."));
  }

  private static List<Student> students(List<ClassMarks.Line> lines) {
    return lines.stream().map(ClassMarks.Line::student).toList();
  }
}
