package allocgrade.batch;

import static java.util.Objects.requireNonNull;

import allocgrade.batch.state.BuildId;
import allocgrade.batch.state.ClassRecord;
import allocgrade.batch.state.Digest;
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
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Function;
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

  /** Checks all that the user gave, and changes nothing. */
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
    List<String> marksFiles =
        marksSource.files().stream().map(file -> file.toAbsolutePath().toString()).toList();
    record =
        new ClassRecord(
            ClassRecord.FORMAT,
            course,
            roster,
            marksFiles,
            identified.handIns(),
            Map.of(),
            out.history());
    history = new History(record.history());
    marks = new ClassMarks(record, rubric, marksSource.forms(out), encoding);
    marksSource.kept().forEach(typed -> marksKept.add(handInId(typed)));
    lines = shard.of(marks.lines());
    List<Student> students = students(marks.lines());
    setup =
        new Setup(
            BuildId.current(),
            Setup.digest(rubric),
            Setup.digest(marks.marks(), students),
            students,
            new ClassNotes(download.layout(), download.unused()));
    cache =
        new ObservationCache(out.cache(), new Digest().add(setup.build()).add(rubric.plan()).hex());
    export = sources == null ? null : new SourceExport(sources, students(lines));
    Stream.of(identified.notices(), marksSource.notices(out), marks.marks().notices())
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
    List<ClassEntry> entries = gradeEach(jobs, observe, listener);
    ClassRecord graded = record.with(outcomes(), history.after(record.handIns()));
    ClassPages pages = new ClassPages(out, rubric, setup);
    notices.addAll(pages.write(reports, entries, graded.attention()));
    if (shard.isWhole()) {
      pages.writeBlankMarks(record).ifPresent(notices::add);
    }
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
        new HandInGrader(rubric, setup, marks.marks(), reports, new StudentPages(out), cached);
    listener.started(lines.size());
    return Parallel.map(
        lines,
        jobs + SPARE_THREADS,
        line -> {
          ClassEntry entry = grader.grade(line.student(), () -> unpack(line));
          listener.graded(entry);
          return entry;
        });
  }

  private HandIn unpack(ClassMarks.Line line) {
    String id = line.handIn().student().id();
    HandIn handIn =
        requireNonNull(submissions.get(id))
            .unpack(record.course().get(Setting.SUBFOLDER).orElse(""));
    history.saw(line, handIn);
    if (Subfolder.wouldHelp(handIn)) {
      withSeveralLabs.add(id);
    }
    if (export != null && !line.isMember()) {
      export.write(line.student(), handIn.sources());
    }
    return handIn;
  }

  private Map<String, ClassRecord.Outcome> outcomes() {
    Map<String, ClassRecord.Outcome> outcomes = new TreeMap<>();
    for (ClassMarks.Line line : lines) {
      String id = line.student().id();
      if (marksKept.contains(line.handIn().student().id())) {
        history.keepMarks(id);
      }
      outcomes.put(
          id,
          history.changedAfterMarking(id)
              ? line.outcome()
                  .and(
                      "It changed after it was marked, and still has those marks. Change one of them, or confirm them with "
                          + UserSetting.KEEP_MARKS
                          + ".")
              : line.outcome());
    }
    return outcomes;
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
