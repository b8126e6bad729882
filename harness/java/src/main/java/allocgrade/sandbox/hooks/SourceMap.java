package allocgrade.sandbox.hooks;

import static java.util.Objects.requireNonNull;

import allocgrade.finding.Call;
import allocgrade.finding.SourceLocation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Leads from stack frames to the student's lines. It is filled while classes are rewritten. */
public final class SourceMap {
  /** The name of every hand-in's class loader, by which its frames and classes are known. */
  public static final String LOADER_NAME = "hand-in";

  private final Map<String, String> pathByClass = new HashMap<>();
  private final Map<String, List<Loop>> loopsByClass = new HashMap<>();
  private final Map<String, SourceLocation> startBySpiMethod = new HashMap<>();
  private final Map<String, SourceLocation> fields = new HashMap<>();
  private final List<SourceLocation> sites = new ArrayList<>();

  private record Loop(int firstLine, int lastLine) {}

  /** Tells whether a class came from a hand-in. */
  static boolean isStudents(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader != null && LOADER_NAME.equals(loader.getName());
  }

  public void addClass(String className, String path) {
    pathByClass.put(className, path);
    loopsByClass.put(className, new ArrayList<>());
  }

  public void addLoop(String className, int firstLine, int lastLine) {
    requireNonNull(loopsByClass.get(className)).add(new Loop(firstLine, lastLine));
  }

  public void addStart(String spiMethod, String className, int line) {
    startBySpiMethod.put(spiMethod, at(className, line));
  }

  /** Spells a field as findings do, such as {@code Heap.heads}. */
  public static String fieldName(String className, String field) {
    return className.substring(className.lastIndexOf('.') + 1).replace('$', '.') + "." + field;
  }

  /** Notes a line that sets a field. The first is kept, which is often its declaration. */
  public void addStore(String fieldName, String className, int line) {
    fields.merge(fieldName, at(className, line), (a, b) -> b.line() < a.line() ? b : a);
  }

  public @Nullable SourceLocation field(String fieldName) {
    return fields.get(fieldName);
  }

  /** Returns a number, from 1, for a line that returns. */
  public int addSite(String className, int line) {
    sites.add(at(className, line));
    return sites.size();
  }

  SourceLocation site(int number) {
    return sites.get(number - 1);
  }

  @Nullable SourceLocation start(String spiMethod) {
    return startBySpiMethod.get(spiMethod);
  }

  public @Nullable SourceLocation innermost(StackTraceElement[] frames) {
    List<StackTraceElement> own = studentFrames(frames);
    return own.isEmpty() ? null : at(own.get(0));
  }

  /** Returns the student's calls, innermost first. */
  public List<Call> calls(StackTraceElement[] frames) {
    List<Call> calls = new ArrayList<>();
    for (StackTraceElement frame : studentFrames(frames)) {
      // Compilers number lambdas differently.
      String method =
          frame.getMethodName().startsWith("lambda$") ? "lambda" : frame.getMethodName();
      calls.add(
          new Call(
              method.startsWith("<") ? "constructor" : method, at(frame), loopStart(frame) > 0));
    }
    return calls;
  }

  /** Returns the line that called the innermost student method. */
  public @Nullable SourceLocation innermostCaller(StackTraceElement[] frames) {
    List<StackTraceElement> own = studentFrames(frames);
    return own.size() < 2 ? innermost(frames) : at(own.get(1));
  }

  /**
   * Returns the first line of the innermost loop under way, or else the innermost line. A runaway
   * is stopped anywhere, often in a small accessor, but the loop is where to look.
   */
  public @Nullable SourceLocation innermostLoop(StackTraceElement[] frames) {
    for (StackTraceElement frame : studentFrames(frames)) {
      int start = loopStart(frame);
      if (start > 0) {
        return at(frame.getClassName(), start);
      }
    }
    return innermost(frames);
  }

  /** Returns the first line of the innermost loop around the frame's line, or 0. */
  private int loopStart(StackTraceElement frame) {
    int line = frame.getLineNumber();
    int start = 0;
    for (Loop loop : loopsByClass.getOrDefault(frame.getClassName(), List.of())) {
      if (loop.firstLine() <= line && line <= loop.lastLine()) {
        start = Math.max(start, loop.firstLine());
      }
    }
    return start;
  }

  List<StackTraceElement> studentFrames(StackTraceElement[] frames) {
    List<StackTraceElement> own = new ArrayList<>();
    for (StackTraceElement frame : frames) {
      if (LOADER_NAME.equals(frame.getClassLoaderName())
          && frame.getLineNumber() > 0
          && pathByClass.containsKey(frame.getClassName())) {
        own.add(frame);
      }
    }
    return own;
  }

  private SourceLocation at(StackTraceElement frame) {
    return at(frame.getClassName(), frame.getLineNumber());
  }

  private SourceLocation at(String className, int line) {
    return new SourceLocation(requireNonNull(pathByClass.get(className)), line);
  }
}
