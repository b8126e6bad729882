package allocgrade.io;

import allocgrade.Internal;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Does work on a thread of its own, which never keeps the JVM alive. */
@Internal
public final class Background {
  private Background() {}

  /** Starts work that has no result. */
  public static void run(String name, Runnable work) {
    Thread thread = new Thread(work, "allocgrade-" + name);
    thread.setDaemon(true);
    thread.start();
  }

  /** Starts the work. The supplier returned waits for its result, or throws what it threw. */
  public static <T> Supplier<T> start(String name, Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    run(name, task);
    return () -> resultOf(task);
  }

  private static <T> T resultOf(FutureTask<T> task) {
    try {
      return task.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      }
      throw new HarnessException(String.valueOf(e.getCause()), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new HarnessException("the work was interrupted", e);
    }
  }
}
