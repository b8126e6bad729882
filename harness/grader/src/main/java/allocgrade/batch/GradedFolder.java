package allocgrade.batch;

import allocgrade.batch.state.FolderLock;
import allocgrade.batch.state.Stamp;
import allocgrade.batch.state.StateFiles;
import allocgrade.intake.Student;
import allocgrade.io.AtomicFiles;
import allocgrade.io.Folders;
import allocgrade.io.InputException;
import allocgrade.io.OutputNames;
import allocgrade.io.OwnFiles;
import allocgrade.report.Reports;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The layout of an output folder, and whether a run in it reached its end. */
record GradedFolder(Path path) {
  static GradedFolder at(Path path) {
    return new GradedFolder(Folders.forOutput(path));
  }

  Path submissions() {
    return path.resolve(OutputNames.SUBMISSIONS);
  }

  Path former() {
    return path.resolve(OutputNames.FORMER);
  }

  Path state() {
    return path.resolve(OutputNames.STATE);
  }

  Path cache() {
    return state().resolve("cache");
  }

  Path classStamp() {
    return state().resolve("class-page");
  }

  Path stamp(Student student) {
    return state().resolve("pages").resolve(student.id());
  }

  /** Refuses a folder in which a file of the user's has the name of one for the class. */
  void checkClassFiles(Reports reports) {
    OwnFiles.refuse(ownClassFiles().inTheWay(reports.classFiles()));
  }

  FolderLock lock() {
    return FolderLock.take(state().resolve("lock"), path);
  }

  /**
   * From here until {@link #finish}, the folder may mix the results of two runs.
   *
   * @throws InputException first, if files of the user's are in the way of these students' reports
   */
  void begin(Reports reports, List<Student> students) {
    ownClassFiles().save();
    OwnFiles.refuse(
        students.parallelStream()
            .flatMap(
                student -> {
                  OwnFiles own = ownFiles(student);
                  own.save();
                  return own.inTheWay(reports.submissionFiles()).stream();
                })
            .toList());
    if (Files.exists(unfinishedFile())) {
      AtomicFiles.removePartialFiles(path);
    }
    AtomicFiles.write(unfinishedFile(), "");
  }

  /** Records the end of a run, and returns whose score it changed. */
  List<ScoreChange> finish(FinishedRun run) {
    List<ScoreChange> changes = lastFinished().map(run::changesSince).orElse(List.of());
    StateFiles.write(finishedFile(), run);
    Folders.delete(unfinishedFile());
    return changes;
  }

  /**
   * Returns the run whose results the folder holds.
   *
   * @throws InputException if there is none, or a later one has not reached its end
   */
  FinishedRun finished() {
    if (Files.exists(unfinishedFile())) {
      throw new InputException(
          "grading into " + path + " has not finished. Wait for it, or run it again: it resumes.");
    }
    return lastFinished()
        .orElseThrow(
            () ->
                new InputException(
                    path
                        + " holds no class that this version of allocgrade graded. Give the folder"
                        + " that 'grade' wrote, with its hidden .allocgrade folder."));
  }

  /** The part of a hand-in's stamp file that every version has. */
  private record PageStart(Stamp stamp) {}

  /** Version 1.0 kept no list of its files, but its stamps tell which were edited. */
  private OwnFiles ownClassFiles() {
    return OwnFiles.in(
        path, () -> checksums(StateFiles.readFirstFormat(classStamp(), Stamp.class)));
  }

  private OwnFiles ownFiles(Student student) {
    return OwnFiles.in(
        Reports.submissionFolder(path, student),
        () ->
            checksums(
                StateFiles.readFirstFormat(stamp(student), PageStart.class).map(PageStart::stamp)));
  }

  private static Map<String, Long> checksums(Optional<Stamp> stamp) {
    return stamp.map(Stamp::checksums).orElse(Map.of());
  }

  private Optional<FinishedRun> lastFinished() {
    return StateFiles.read(finishedFile(), FinishedRun.class);
  }

  private Path finishedFile() {
    return state().resolve("finished");
  }

  private Path unfinishedFile() {
    return state().resolve("unfinished");
  }
}
