package allocgrade.pool;

import allocgrade.language.Build;
import allocgrade.plan.Plan;
import allocgrade.worker.Reply;
import allocgrade.worker.Reply.Heartbeat;
import allocgrade.worker.Request;
import java.util.Optional;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One job's hold on the pool: a worker that has its plan and its allocator, and another whenever
 * that one is lost or spent.
 */
final class WorkerLease implements AutoCloseable {
  private final Workers workers;
  private final ReadWriteLock machine;
  private final boolean fresh;
  private Plan plan;
  private @Nullable WorkerProcess worker;
  private @Nullable Build build;
  private boolean loaded;
  private boolean oversized;
  private int loads;

  /**
   * Waits for its turn.
   *
   * @param fresh whether only workers that have done nothing yet will do
   */
  WorkerLease(Workers workers, ReadWriteLock machine, Plan plan, boolean fresh) {
    this.workers = workers;
    this.machine = machine;
    this.plan = plan;
    this.fresh = fresh;
    workers.beginTurn();
    machine.readLock().lock();
  }

  /** Sets the allocator and the plan that later requests are about. */
  void use(Build allocator, Plan toRun) {
    plan = toRun;
    build = allocator;
    loaded = false;
  }

  /** Returns a number that changes whenever the allocator is loaded into another worker. */
  int loads() {
    return loads;
  }

  /** Makes a request, and passes on the replies until it is served or overruns its deadline. */
  RequestOutcome ask(Request request, Deadlines deadlines, Consumer<Reply> listener)
      throws WorkerFailure {
    RequestOutcome outcome = RequestOutcome.Served.TAINTED;
    try {
      WorkerProcess ready = ready();
      ready.send(request);
      outcome = listen(ready, new Stopwatch(deadlines), listener);
      return outcome;
    } finally {
      if (outcome != RequestOutcome.Served.CLEANLY) {
        dropWorker();
      }
    }
  }

  /** Does the same, once all other jobs have paused, and before they go on. */
  RequestOutcome askAlone(Request request, Deadlines deadlines, Consumer<Reply> listener)
      throws WorkerFailure {
    machine.readLock().unlock();
    machine.writeLock().lock();
    try {
      return ask(request, deadlines, listener);
    } finally {
      machine.readLock().lock();
      machine.writeLock().unlock();
    }
  }

  @Override
  public void close() {
    giveBack();
    machine.readLock().unlock();
    workers.endTurn();
  }

  private RequestOutcome listen(WorkerProcess ready, Stopwatch stopwatch, Consumer<Reply> listener)
      throws WorkerFailure {
    while (true) {
      Reply reply = ready.receive();
      if (reply instanceof Reply.Done done) {
        oversized = done.oversized();
        return done.tainted() ? RequestOutcome.Served.TAINTED : RequestOutcome.Served.CLEANLY;
      } else if (reply instanceof Heartbeat heartbeat) {
        Optional<RequestOutcome> overrun = stopwatch.judge(heartbeat);
        if (overrun.isPresent()) {
          return overrun.get();
        }
      } else {
        listener.accept(reply);
      }
    }
  }

  private WorkerProcess ready() throws WorkerFailure {
    if (worker == null) {
      worker = fresh ? workers.fresh() : workers.idleOrNew();
    }
    worker.use(plan);
    if (build != null && !loaded) {
      worker.send(new Request.Load(build));
      loaded = true;
      loads++;
    }
    return worker;
  }

  private void giveBack() {
    if (worker != null && !oversized) {
      workers.keep(worker);
      worker = null;
    }
    dropWorker();
  }

  private void dropWorker() {
    if (worker != null) {
      workers.discard(worker);
    }
    worker = null;
    loaded = false;
    oversized = false;
  }
}
