package allocgrade.pool;

import static java.util.Objects.requireNonNull;

import allocgrade.io.HarnessException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Starts workers. The first one finds the best protection that works here, and all later ones get
 * that or fail to start. Thread-safe.
 */
final class Launcher {
  private final JavaCommand java;
  private final List<Protection> choices;
  private final ClassArchive archive;
  private final Bubblewrap bubblewrap;
  private volatile @Nullable Protection settled;

  /** Why the last protection that failed did so. Guarded by this. */
  private String trouble = "";

  Launcher(JavaCommand java, List<Protection> choices, ClassArchive archive) {
    this(java, choices, archive, new Bubblewrap(java, System.getenv("PATH")));
  }

  Launcher(JavaCommand java, List<Protection> choices, ClassArchive archive, Bubblewrap wrapper) {
    this.java = java;
    this.choices = choices;
    this.archive = archive;
    this.bubblewrap = wrapper;
  }

  /** Returns a launcher for samples of our own, with neither bubblewrap nor an archive. */
  static Launcher unconfined(JavaCommand java) {
    return new Launcher(
        java, List.of(Protection.SWITCHED_OFF), new ClassArchive(java, Optional.empty()));
  }

  /** Tells whether the user lets bubblewrap be used. */
  boolean mayConfine() {
    return choices.contains(Protection.BUBBLEWRAP);
  }

  WorkerProcess launch() throws WorkerFailure {
    Protection known = settled;
    return known == null ? launchFirst() : launch(known);
  }

  /** Says what confines the workers, and why bubblewrap does not, if it was tried. */
  synchronized String protection() {
    if (settled == null) {
      try {
        launchFirst().kill();
      } catch (WorkerFailure e) {
        throw new HarnessException("no worker starts: " + e.getMessage(), e);
      }
    }
    return requireNonNull(settled).sentence()
        + (trouble.isEmpty() ? "" : " The cause: " + trouble + ".");
  }

  private synchronized WorkerProcess launchFirst() throws WorkerFailure {
    Protection known = settled;
    if (known != null) {
      return launch(known);
    }
    for (Protection choice : choices) {
      try {
        WorkerProcess worker = launch(choice);
        settled = choice;
        return worker;
      } catch (WorkerFailure e) {
        trouble = String.valueOf(e.getMessage());
      }
    }
    throw new WorkerFailure(
        choices.equals(List.of(Protection.BUBBLEWRAP))
            ? trouble + ". Make bubblewrap work, or unset " + Protection.VARIABLE + "."
            : trouble);
  }

  private WorkerProcess launch(Protection protection) throws WorkerFailure {
    Optional<Path> shared = archive.existing();
    try {
      return start(protection, shared);
    } catch (WorkerFailure failure) {
      if (shared.isEmpty()) {
        throw failure;
      }
      WorkerProcess worker = start(protection, Optional.empty());
      archive.discard();
      return worker;
    }
  }

  private WorkerProcess start(Protection protection, Optional<Path> shared) throws WorkerFailure {
    List<String> command =
        shared.map(file -> java.with("-XX:SharedArchiveFile=" + file)).orElse(java).worker();
    if (protection == Protection.BUBBLEWRAP) {
      command = bubblewrap.around(command, shared.stream().toList());
    }
    return WorkerProcess.start(java.scrubbed(command), java.maxSilentSeconds());
  }
}
