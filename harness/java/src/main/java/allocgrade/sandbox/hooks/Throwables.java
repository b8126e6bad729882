package allocgrade.sandbox.hooks;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Knows which throwables the student made. The texts of the others, and all frames that are not the
 * student's, differ between JDKs, so student code is not shown them.
 */
public final class Throwables {
  private static final String JDK_TEXT = "(message from the JDK)";

  /** Recording a stack takes far longer than a step, and a loop of it must end by the budget. */
  private static final int WORK_PER_THROWABLE = 10;

  private static final int MAX_CAUSES = 8;
  private static final int MAX_PRINTED_FRAMES = 12;

  private final Set<Throwable> madeByStudent = Collections.newSetFromMap(new WeakHashMap<>());

  Throwables() {}

  /** Hook: student code made an instance of one of the JDK's throwable classes. */
  public static void made(Throwable thrown, Guard guard) {
    guard.throwables().madeByStudent.add(thrown);
    guard.meter().burn(WORK_PER_THROWABLE);
  }

  public boolean isOwn(Throwable thrown) {
    return SourceMap.isStudents(thrown.getClass()) || madeByStudent.contains(thrown);
  }

  /** Returns what a static initialiser threw, if this wraps that; it runs no student code. */
  public Throwable unwrap(Throwable thrown) {
    Throwable cause =
        thrown instanceof ExceptionInInitializerError && !isOwn(thrown) ? thrown.getCause() : null;
    return cause == null ? thrown : cause;
  }

  /** Returns the text of the first throwable in the chain of causes that the JDK made, if any. */
  public @Nullable String jdkText(Throwable thrown) {
    Throwable link = thrown;
    for (int i = 0; link != null && i < MAX_CAUSES; i++, link = link.getCause()) {
      if (!isOwn(link)) {
        return link.getMessage() == null ? null : link.toString();
      }
    }
    return null;
  }

  public static @Nullable String getMessage(Throwable thrown, Guard guard) {
    if (!guard.throwables().isOwn(thrown)) {
      return JDK_TEXT;
    }
    String message = thrown.getMessage();
    if (message == null || !message.startsWith("java.")) {
      return message;
    }
    // A throwable that is made from a cause alone takes the cause's text as its message.
    Throwable cause = thrown.getCause();
    return cause != null && message.equals(cause.toString()) ? describe(cause, guard) : message;
  }

  public static @Nullable String getLocalizedMessage(Throwable thrown, Guard guard) {
    return SourceMap.isStudents(thrown.getClass())
        ? thrown.getLocalizedMessage()
        : getMessage(thrown, guard);
  }

  static String describe(Throwable thrown, Guard guard) {
    if (SourceMap.isStudents(thrown.getClass())) {
      return thrown.toString();
    }
    String message = guard.throwables().isOwn(thrown) ? getMessage(thrown, guard) : null;
    return thrown.getClass().getName() + (message == null ? "" : ": " + message);
  }

  public static StackTraceElement[] getStackTrace(Throwable thrown, Guard guard) {
    return guard.sources().studentFrames(thrown.getStackTrace()).stream()
        .map(Throwables::plain)
        .toArray(StackTraceElement[]::new);
  }

  /** Compilers number lambdas differently. */
  private static StackTraceElement plain(StackTraceElement frame) {
    String method = frame.getMethodName().startsWith("lambda$") ? "lambda" : frame.getMethodName();
    return new StackTraceElement(
        frame.getClassName(), method, frame.getFileName(), frame.getLineNumber());
  }

  public static void printStackTrace(Throwable thrown, Guard guard) {
    printStackTrace(thrown, guard.console(), guard);
  }

  public static void printStackTrace(Throwable thrown, PrintStream out, Guard guard) {
    String heading = describe(thrown, guard);
    if (!(out instanceof Console console) || console.isListening()) {
      out.print(heading + frames(thrown, guard));
    }
  }

  public static void printStackTrace(Throwable thrown, PrintWriter out, Guard guard) {
    out.print(describe(thrown, guard) + frames(thrown, guard));
  }

  private static String frames(Throwable thrown, Guard guard) {
    return Arrays.stream(getStackTrace(thrown, guard))
        .limit(MAX_PRINTED_FRAMES)
        .map(frame -> "\tat " + frame + "\n")
        .collect(Collectors.joining("", "\n", ""));
  }

  /** The message is the student's, though the JDK would make the exception. */
  public static Object requireNonNull(@Nullable Object value, String message, Guard guard) {
    if (value == null) {
      NullPointerException missing = new NullPointerException(message);
      made(missing, guard);
      throw missing;
    }
    return value;
  }
}
