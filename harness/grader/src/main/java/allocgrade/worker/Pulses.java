package allocgrade.worker;

import allocgrade.finding.SourceLocation;
import allocgrade.sandbox.SandboxedSubject;
import allocgrade.worker.Reply.Pulse;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Watches the thread that serves requests, and tells the parent how a long task stands. */
final class Pulses {
  /** Loading the processor clock takes a while, and most workers can do without it altogether. */
  private static final int UNTIMED_PULSES_OF_A_RUN = 1;

  private static final int UNTIMED_PULSES_OF_OWN_CODE = 10;

  private record Task(long number, Thread thread, int probe, @Nullable SandboxedSubject subject) {}

  private final Link<Reply, Request> link;

  /** Guarded by this, so that no pulse is sent for a task that has been answered. */
  private @Nullable Task task;

  private long tasksBegun;
  private long lastTask;
  private long pulsesOfTask;
  private long lastCalls;
  private long lastCpuMillis;

  Pulses(Link<Reply, Request> link) {
    this.link = link;
  }

  /** Begins a task on the calling thread in which no student code runs. */
  void begin() {
    begin(Pulse.NO_PROBE, null);
  }

  synchronized void begin(int probe, @Nullable SandboxedSubject subject) {
    task = new Task(++tasksBegun, Thread.currentThread(), probe, subject);
  }

  synchronized void rest() {
    task = null;
  }

  /** Runs until a pulse cannot be sent. */
  @SuppressWarnings("EmptyCatch") // Student code has filled the heap, and is about to hear of it.
  void sendForever() throws IOException, InterruptedException {
    while (true) {
      Thread.sleep(Pulse.EVERY_MILLIS);
      try {
        sendOne();
      } catch (OutOfMemoryError skipped) {
      }
    }
  }

  private void sendOne() throws IOException {
    Task watched = current();
    if (watched != null) {
      Pulse pulse = measure(watched);
      synchronized (this) {
        if (task != null) {
          link.send(task.number() == watched.number() ? pulse : quiet(task));
        }
      }
    }
  }

  private synchronized @Nullable Task current() {
    return task;
  }

  private Pulse measure(Task watched) {
    SandboxedSubject subject = watched.subject();
    pulsesOfTask = watched.number() == lastTask ? pulsesOfTask + 1 : 0;
    lastTask = watched.number();
    int untimed = subject == null ? UNTIMED_PULSES_OF_OWN_CODE : UNTIMED_PULSES_OF_A_RUN;
    if (pulsesOfTask < untimed) {
      return quiet(watched);
    }
    long calls = subject == null ? 0 : subject.meter().callsBegun();
    long cpuMillis = cpuMillis(watched.thread());
    boolean stalled = calls == lastCalls;
    long busyMillis = isWaiting(watched.thread()) ? Pulse.EVERY_MILLIS : cpuMillis - lastCpuMillis;
    lastCalls = calls;
    lastCpuMillis = cpuMillis;
    if (pulsesOfTask == untimed) {
      return quiet(watched);
    }
    String method = subject == null ? "" : subject.meter().method();
    SourceLocation location =
        subject != null && stalled && !method.isEmpty()
            ? subject.locate(watched.thread().getStackTrace())
            : null;
    return new Pulse(watched.number(), watched.probe(), method, stalled, busyMillis, location);
  }

  /** Returns a pulse that says only that the worker is alive. */
  private static Pulse quiet(Task watched) {
    return new Pulse(watched.number(), watched.probe(), "", false, 0, null);
  }

  private static boolean isWaiting(Thread thread) {
    Thread.State state = thread.getState();
    return state == Thread.State.WAITING || state == Thread.State.TIMED_WAITING;
  }

  /** Where the JVM cannot time a thread, each pulse counts for its nominal time. */
  @SuppressWarnings("deprecation") // Thread.threadId came only with Java 19.
  private long cpuMillis(Thread thread) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long nanos = threads.isThreadCpuTimeSupported() ? threads.getThreadCpuTime(thread.getId()) : -1;
    return nanos < 0 ? lastCpuMillis + Pulse.EVERY_MILLIS : TimeUnit.NANOSECONDS.toMillis(nanos);
  }
}
