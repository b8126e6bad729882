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

  Launcher(JavaCommand java, List<Protection> choices, ClassArchive archive) {
    this(java, choices, archive, new Bubblewrap(java, System.getenv("PATH")));
  }

  Launcher(JavaCommand java, List<Protection> choices, ClassArchive archive, Bubblewrap wrapper) {
    this.java = java;
    this.choices = choices;
    this.archive = archive;
    this.bubblewrap = wrapper;
  }

  WorkerProcess launch() throws WorkerFailure {
    Protection known = settled;
    return known == null ? launchFirst() : launch(known);
  }

  synchronized Protection protection() {
    if (settled == null) {
      try {
        launchFirst().kill();
      } catch (WorkerFailure e) {
        throw new HarnessException("no worker starts: " + e.getMessage(), e);
      }
    }
    return requireNonNull(settled);
  }

  private synchronized WorkerProcess launchFirst() throws WorkerFailure {
    Protection known = settled;
    if (known != null) {
      return launch(known);
    }
    String trouble = "";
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
    List<String> options =
        shared.isPresent() ? List.of("-XX:SharedArchiveFile=" + shared.get()) : List.of();
    List<String> command = java.worker(options);
    if (protection == Protection.BUBBLEWRAP) {
      command = bubblewrap.around(command, shared.stream().toList());
    }
    return WorkerProcess.start(java.scrubbed(command), java.maxSilentSeconds());
  }
}
