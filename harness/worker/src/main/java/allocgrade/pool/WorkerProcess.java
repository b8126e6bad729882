package allocgrade.pool;

import allocgrade.io.Background;
import allocgrade.plan.Plan;
import allocgrade.worker.Link;
import allocgrade.worker.Reply;
import allocgrade.worker.Request;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** One child JVM. One thread at a time talks to it; any thread may kill it. */
final class WorkerProcess {
  private static final int NOT_WAITING = Integer.MIN_VALUE;
  private static final int MAX_ERROR_BYTES = 600;
  private static final int EXIT_WAIT_SECONDS = 2;

  private final Process process;
  private final Link<Request, Reply> link;

  /** Counts ticks rather than reading a clock, since a host that sleeps misses its ticks too. */
  private final AtomicInteger silentSeconds = new AtomicInteger(NOT_WAITING);

  private volatile boolean fellSilent;
  private @Nullable Plan plan;

  private WorkerProcess(Process process) {
    this.process = process;
    this.link =
        new Link<>(process.getInputStream(), process.getOutputStream(), Request.class, Reply.class);
  }

  /**
   * Starts a worker and waits for its greeting.
   *
   * @param maxSilentSeconds how long it may keep us waiting without a heartbeat
   */
  static WorkerProcess start(ProcessBuilder command, int maxSilentSeconds) throws WorkerFailure {
    CompletableFuture<WorkerProcess> started = new CompletableFuture<>();
    Background.run("watchdog", () -> keep(command, started, maxSilentSeconds));
    WorkerProcess worker;
    try {
      worker = started.join();
    } catch (CompletionException e) {
      throw new WorkerFailure.Lost("it could not be started: " + e.getMessage());
    }
    if (!(worker.receive() instanceof Reply.Hello)) {
      throw worker.lost("it did not greet us");
    }
    return worker;
  }

  /** Sends the plan, unless it is the very one that the worker has: a plan can be megabytes. */
  @SuppressWarnings("ReferenceEquality")
  void use(Plan wanted) throws WorkerFailure {
    if (plan != wanted) {
      send(new Request.UsePlan(wanted));
      plan = wanted;
    }
  }

  void send(Request request) throws WorkerFailure {
    silentSeconds.set(0);
    try {
      link.send(request);
    } catch (IOException e) {
      receive(); // It may have said why it went.
      throw lost("it stopped listening");
    } finally {
      silentSeconds.set(NOT_WAITING);
    }
  }

  /** Waits for the next reply. If this throws, the worker is dead. */
  Reply receive() throws WorkerFailure {
    silentSeconds.set(0);
    try {
      Reply reply = link.receive().orElseThrow(this::ended);
      if (reply instanceof Reply.Fault fault) {
        kill();
        throw new WorkerFailure(fault.message());
      }
      return reply;
    } catch (IOException e) {
      throw lost("it sent " + e.getMessage());
    } finally {
      silentSeconds.set(NOT_WAITING);
    }
  }

  /** Kills the JVM and any wrapper round it, and closes the pipes. */
  void kill() {
    stop();
    process.destroyForcibly();
  }

  /**
   * Starts the process, and kills it if it falls silent. Bubblewrap ends when the <em>thread</em>
   * that started it does, so this one lives as long as the process.
   */
  private static void keep(
      ProcessBuilder command, CompletableFuture<WorkerProcess> started, int maxSilentSeconds) {
    try {
      WorkerProcess worker = new WorkerProcess(command.start());
      started.complete(worker);
      while (!worker.process.waitFor(1, TimeUnit.SECONDS)) {
        if (worker.silentSeconds.incrementAndGet() > maxSilentSeconds) {
          worker.fellSilent = true;
          worker.stop();
        }
      }
    } catch (IOException | InterruptedException | RuntimeException | Error e) {
      started.completeExceptionally(e);
    }
  }

  /** Kills through the handle, which leaves the pipes open for its error output. */
  private void stop() {
    process.toHandle().destroyForcibly();
  }

  private WorkerFailure ended() {
    try {
      if (!process.waitFor(EXIT_WAIT_SECONDS, TimeUnit.SECONDS)) {
        return lost("it closed its pipe");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return lost("it closed its pipe");
    }
    return lost(
        fellSilent
            ? "it stopped answering"
            : "it ended with exit code " + process.exitValue() + " before it had answered");
  }

  private WorkerFailure lost(String how) {
    String errorOutput = errorOutput();
    kill();
    return new WorkerFailure.Lost(errorOutput.isEmpty() ? how : how + " (" + errorOutput + ")");
  }

  /** Only the JVM or its wrapper writes to standard error, and only when it is in trouble. */
  private String errorOutput() {
    try {
      InputStream errors = process.getErrorStream();
      byte[] start = errors.readNBytes(Math.min(errors.available(), MAX_ERROR_BYTES));
      return new String(start, StandardCharsets.UTF_8).replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
    } catch (IOException e) {
      return "";
    }
  }
}
