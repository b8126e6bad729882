package allocgrade.batch;

import allocgrade.Internal;
import allocgrade.io.HarnessException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** Maps a list on several threads. */
@Internal
public final class Parallel {
  private Parallel() {}

  /** Keeps the order. After a failure it starts no more, and waits for those that are under way. */
  public static <T, R> List<R> map(List<T> items, int threads, Function<T, R> function) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    List<Future<R>> futures =
        items.stream().map(item -> pool.submit(() -> function.apply(item))).toList();
    pool.shutdown();
    try {
      return results(futures, pool);
    } catch (InterruptedException e) {
      pool.shutdownNow();
      Thread.currentThread().interrupt();
      throw new HarnessException("grading was interrupted. Run it again: it resumes.", e);
    }
  }

  private static <R> List<R> results(List<Future<R>> futures, ExecutorService pool)
      throws InterruptedException {
    List<R> results = new ArrayList<>();
    try {
      for (Future<R> future : futures) {
        results.add(future.get());
      }
      return results;
    } catch (ExecutionException e) {
      futures.forEach(future -> future.cancel(false));
      pool.awaitTermination(1, TimeUnit.DAYS);
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new HarnessException("a fault in the grader: " + e.getCause(), e);
    }
  }
}
