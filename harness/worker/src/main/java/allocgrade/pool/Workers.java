package allocgrade.pool;

import allocgrade.io.Background;
import allocgrade.io.HarnessException;
import allocgrade.worker.Request;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;

/** A pool's live workers for one kind of work. Thread-safe. */
final class Workers {
  private final Launcher launcher;
  private final int size;
  private final Semaphore turns;
  private final Set<WorkerProcess> all = new HashSet<>();
  private final Deque<WorkerProcess> idle = new ConcurrentLinkedDeque<>();

  /** Completes when the worker that is being warmed is idle, or has failed to start. */
  private volatile CompletableFuture<?> warming = CompletableFuture.completedFuture(null);

  private boolean used;
  private boolean closed;

  /** Up to {@code size} jobs may have a worker at once. */
  Workers(Launcher launcher, int size) {
    this.launcher = launcher;
    this.size = size;
    this.turns = new Semaphore(size, true);
  }

  void beginTurn() {
    turns.acquireUninterruptibly();
  }

  void endTurn() {
    turns.release();
  }

  /** Starts the first worker in the background, and gives it these requests. */
  synchronized void warmUp(List<Request> first) {
    if (!used) {
      used = true;
      CompletableFuture<?> done = new CompletableFuture<>();
      warming = done;
      Background.run("warm-up", () -> warmOne(first, done));
    }
  }

  WorkerProcess idleOrNew() throws WorkerFailure {
    warming.join();
    WorkerProcess worker = idle.poll();
    return worker == null ? fresh() : worker;
  }

  WorkerProcess fresh() throws WorkerFailure {
    requireOpen();
    WorkerProcess worker = launcher.launch();
    synchronized (this) {
      if (!closed) {
        all.add(worker);
        return worker;
      }
    }
    worker.kill();
    throw closedPool();
  }

  /** Takes back a worker that has answered all that it was asked. A second try adds workers. */
  synchronized void keep(WorkerProcess worker) {
    if (closed || idle.size() >= size) {
      discard(worker);
    } else {
      idle.push(worker);
    }
  }

  void discard(WorkerProcess worker) {
    worker.kill();
    synchronized (this) {
      all.remove(worker);
    }
  }

  /** Ends every worker, and tells whether there ever was one. */
  boolean close() {
    List<WorkerProcess> running;
    boolean wasInUse;
    synchronized (this) {
      wasInUse = used && !closed;
      closed = true;
      running = List.copyOf(all);
      all.clear();
      idle.clear();
    }
    running.forEach(WorkerProcess::kill);
    warming.join();
    return wasInUse;
  }

  @SuppressWarnings("EmptyCatch") // The first examination meets the same trouble, and reports it.
  private void warmOne(List<Request> first, CompletableFuture<?> done) {
    try {
      WorkerProcess worker = fresh();
      for (Request request : first) {
        worker.send(request);
      }
      keep(worker);
    } catch (WorkerFailure | HarnessException later) {
    } finally {
      done.complete(null);
    }
  }

  private synchronized void requireOpen() {
    if (closed) {
      throw closedPool();
    }
    used = true;
  }

  private static HarnessException closedPool() {
    return new HarnessException("grading was stopped before this hand-in was done");
  }
}
