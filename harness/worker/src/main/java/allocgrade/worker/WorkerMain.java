package allocgrade.worker;

import allocgrade.io.HarnessException;
import allocgrade.sandbox.Sandbox;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/**
 * A worker's entry point. One thread serves requests, and the main thread sends heartbeats. The JVM
 * halts when either finds its pipe closed, which is how it follows a parent that was killed.
 */
public final class WorkerMain {
  private WorkerMain() {}

  public static void main(String[] args) {
    Link<Reply, Request> link =
        new Link<>(
            new FileInputStream(FileDescriptor.in),
            new FileOutputStream(FileDescriptor.out),
            Reply.class,
            Request.class);
    disconnectStandardStreams();
    Heartbeats heartbeats = new Heartbeats(link);
    try {
      link.send(new Reply.Hello());
      new Thread(null, () -> serve(link, heartbeats), "hand-in", Sandbox.THREAD_STACK_BYTES)
          .start();
      heartbeats.sendForever();
    } catch (IOException | InterruptedException | RuntimeException | Error e) {
      fail(link, e);
    }
  }

  private static void serve(Link<Reply, Request> link, Heartbeats heartbeats) {
    try {
      Worker worker = new Worker(link, heartbeats);
      for (Optional<Request> next = link.receive(); next.isPresent(); next = link.receive()) {
        worker.serve(next.get());
      }
      Runtime.getRuntime().halt(0);
    } catch (IOException | RuntimeException | Error e) {
      fail(link, e);
    }
  }

  @SuppressWarnings("EmptyCatch") // Nobody is left to tell.
  private static void fail(Link<Reply, Request> link, Throwable fault) {
    try {
      link.send(new Reply.Fault(describe(fault)));
    } catch (IOException parentGone) {
    } finally {
      Runtime.getRuntime().halt(1);
    }
  }

  private static String describe(Throwable fault) {
    if (fault instanceof HarnessException) {
      return String.valueOf(fault.getMessage());
    }
    List<StackTraceElement> frames = List.of(fault.getStackTrace());
    return "an internal error, " + fault + " at " + frames.subList(0, Math.min(4, frames.size()));
  }

  /** Leaves the link as the only way to the pipes, even for JDK code that prints. */
  private static void disconnectStandardStreams() {
    PrintStream nowhere =
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    System.setIn(InputStream.nullInputStream());
    System.setOut(nowhere);
    System.setErr(nowhere);
  }
}
