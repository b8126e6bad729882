package allocgrade.compare;

import allocgrade.api.Grader;
import allocgrade.rubric.Rubric;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Runs every allocator through every workload, several at a time. */
public final class Comparer {
  private final Grader grader;
  private final int jobs;
  private final Rubric rubric;
  private final Seeds seeds;

  public Comparer(Grader grader, int jobs, Rubric rubric, Seeds seeds) {
    this.grader = grader;
    this.jobs = jobs;
    this.rubric = rubric;
    this.seeds = seeds;
  }

  /**
   * Returns results that do not depend on the number of jobs.
   *
   * @throws HarnessException on a fault of ours
   */
  public Comparison compare(List<ComparedAllocator> allocators, List<Workload> workloads) {
    ExecutorService threads = Executors.newFixedThreadPool(jobs);
    try {
      List<CompletableFuture<Table>> tables =
          workloads.stream().map(workload -> start(workload, allocators, threads)).toList();
      return new Comparison(rubric.title(), tables.stream().map(CompletableFuture::join).toList());
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      threads.shutdownNow();
    }
  }

  private CompletableFuture<Table> start(
      Workload workload, List<ComparedAllocator> allocators, ExecutorService threads) {
    List<Long> same = seeds.of(workload.probe());
    List<CompletableFuture<Column>> columns =
        allocators.stream()
            .flatMap(compared -> workload.trials(rubric.plan(), compared))
            .map(trial -> CompletableFuture.supplyAsync(() -> trial.run(grader, same), threads))
            .toList();
    return CompletableFuture.allOf(columns.toArray(CompletableFuture<?>[]::new))
        .thenApply(
            done ->
                new Table(workload, same, columns.stream().map(CompletableFuture::join).toList()));
  }
}
