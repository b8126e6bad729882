package allocgrade.worker;

import allocgrade.finding.SourceLocation;
import allocgrade.language.LoadedSubject;
import allocgrade.worker.Reply.Heartbeat;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Watches the thread that serves requests, and tells the parent how a long task stands. */
final class Heartbeats {
  /** Loading the processor clock takes a while, and most workers can do without it altogether. */
  private static final int UNTIMED_HEARTBEATS_OF_A_RUN = 1;

  private static final int UNTIMED_HEARTBEATS_OF_OWN_CODE = 10;

  private record Task(long number, Thread thread, int probe, @Nullable LoadedSubject subject) {}

  private final Link<Reply, Request> link;

  /** Guarded by this, so that no heartbeat is sent for a task that has been answered. */
  private @Nullable Task task;

  private long tasksBegun;
  private long lastTask;
  private long heartbeatsOfTask;
  private long lastCalls;
  private long lastCpuMillis;

  Heartbeats(Link<Reply, Request> link) {
    this.link = link;
  }

  /** Begins a task on the calling thread in which no student code runs. */
  void begin() {
    begin(Heartbeat.NO_PROBE, null);
  }

  synchronized void begin(int probe, @Nullable LoadedSubject subject) {
    task = new Task(++tasksBegun, Thread.currentThread(), probe, subject);
  }

  synchronized void end() {
    task = null;
  }

  /** Runs until a heartbeat cannot be sent. */
  @SuppressWarnings("EmptyCatch") // Student code has filled the heap, and is about to hear of it.
  void sendForever() throws IOException, InterruptedException {
    while (true) {
      Thread.sleep(Heartbeat.EVERY_MILLIS);
      try {
        sendOne();
      } catch (OutOfMemoryError skipped) {
      }
    }
  }

  private void sendOne() throws IOException {
    Task watched = current();
    if (watched != null) {
      Heartbeat heartbeat = measure(watched);
      synchronized (this) {
        if (task != null) {
          link.send(task.number() == watched.number() ? heartbeat : quiet(task));
        }
      }
    }
  }

  private synchronized @Nullable Task current() {
    return task;
  }

  private Heartbeat measure(Task watched) {
    LoadedSubject subject = watched.subject();
    heartbeatsOfTask = watched.number() == lastTask ? heartbeatsOfTask + 1 : 0;
    lastTask = watched.number();
    int untimed = subject == null ? UNTIMED_HEARTBEATS_OF_OWN_CODE : UNTIMED_HEARTBEATS_OF_A_RUN;
    if (heartbeatsOfTask < untimed) {
      return quiet(watched);
    }
    long calls = subject == null ? 0 : subject.meter().callsBegun();
    long cpuMillis = cpuMillis(watched.thread());
    boolean stalled = calls == lastCalls;
    long busyMillis =
        isWaiting(watched.thread()) ? Heartbeat.EVERY_MILLIS : cpuMillis - lastCpuMillis;
    lastCalls = calls;
    lastCpuMillis = cpuMillis;
    if (heartbeatsOfTask == untimed) {
      return quiet(watched);
    }
    String method = subject == null ? "" : subject.meter().method();
    SourceLocation location =
        subject != null && stalled && !method.isEmpty()
            ? subject.locate(watched.thread().getStackTrace())
            : null;
    return new Heartbeat(watched.number(), watched.probe(), method, stalled, busyMillis, location);
  }

  /** Returns a heartbeat that says only that the worker is alive. */
  private static Heartbeat quiet(Task watched) {
    return new Heartbeat(watched.number(), watched.probe(), "", false, 0, null);
  }

  private static boolean isWaiting(Thread thread) {
    Thread.State state = thread.getState();
    return state == Thread.State.WAITING || state == Thread.State.TIMED_WAITING;
  }

  /** Where the JVM cannot time a thread, each heartbeat counts for its nominal time. */
  @SuppressWarnings("deprecation") // Thread.threadId came only with Java 19.
  private long cpuMillis(Thread thread) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long nanos = threads.isThreadCpuTimeSupported() ? threads.getThreadCpuTime(thread.getId()) : -1;
    return nanos < 0
        ? lastCpuMillis + Heartbeat.EVERY_MILLIS
        : TimeUnit.NANOSECONDS.toMillis(nanos);
  }
}
