package allocgrade.batch;

import allocgrade.batch.state.FolderLock;
import allocgrade.batch.state.StateFiles;
import allocgrade.io.AtomicFiles;
import allocgrade.io.Folders;
import allocgrade.io.InputException;
import allocgrade.io.OutputNames;
import allocgrade.io.UserSetting;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

  List<Path> classFiles() {
    return List.of(path.resolve(OutputNames.CLASS_PAGE), path.resolve(OutputNames.GRADES));
  }

  /** Refuses a folder in which a file of the user's has a name that we write. */
  void checkNothingForeign() {
    boolean usedBefore =
        Files.exists(state())
            || Folders.list(submissions()).stream()
                .anyMatch(folder -> Files.exists(folder.resolve(OutputNames.RESULT)));
    for (Path file : classFiles()) {
      if (!usedBefore && Files.exists(file)) {
        throw new InputException(
            file
                + " is not from allocgrade, and would be overwritten. Give "
                + UserSetting.OUTPUT_FOLDER
                + " another folder.");
      }
    }
  }

  FolderLock lock() {
    return FolderLock.take(state().resolve("lock"), path);
  }

  /** From here until {@link #finish}, the folder may mix the results of two runs. */
  void begin() {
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
