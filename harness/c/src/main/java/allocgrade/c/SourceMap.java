package allocgrade.c;

import allocgrade.c.runtime.Image;
import allocgrade.c.wasm.Body;
import allocgrade.finding.Call;
import allocgrade.finding.SourceLocation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the student's lines in a JVM stack trace. The adapter's frames are left out. */
final class SourceMap {
  private static final String PACKAGE = Image.PACKAGE.replace('/', '.');

  private record Frame(Image.Routine routine, int line) {
    Optional<Body.Loop> innermostLoop() {
      return routine.loops().stream()
          .filter(each -> each.firstLine() <= line && line <= each.lastLine())
          .max(Comparator.comparingInt(Body.Loop::firstLine));
    }

    SourceLocation location() {
      return new SourceLocation(routine.path(), line);
    }
  }

  private final Map<String, Image.Routine> byMethod = new HashMap<>();

  SourceMap(List<Image.Routine> routines) {
    routines.stream()
        .filter(Image.Routine::isStudents)
        .forEach(routine -> byMethod.put(routine.method(), routine));
  }

  List<Call> calls(StackTraceElement[] stack) {
    return frames(stack).stream()
        .map(
            frame ->
                new Call(
                    frame.routine().name(), frame.location(), frame.innermostLoop().isPresent()))
        .toList();
  }

  /** Returns the first line of the innermost loop that is running; else the innermost line. */
  @Nullable SourceLocation innermostLoop(StackTraceElement[] stack) {
    List<Frame> frames = frames(stack);
    for (Frame frame : frames) {
      Optional<Body.Loop> loop = frame.innermostLoop();
      if (loop.isPresent()) {
        return new SourceLocation(frame.routine().path(), loop.get().firstLine());
      }
    }
    return frames.isEmpty() ? null : frames.get(0).location();
  }

  /**
   * Returns the earliest line that is on the stack twice; else the innermost line. That does not
   * depend on which call of a cycle happened to fill the stack.
   */
  @Nullable SourceLocation recursiveCall(StackTraceElement[] stack) {
    List<SourceLocation> lines = frames(stack).stream().map(Frame::location).toList();
    Set<SourceLocation> seen = new HashSet<>();
    return lines.stream()
        .filter(line -> !seen.add(line))
        .min(Comparator.comparing(SourceLocation::path).thenComparingInt(SourceLocation::line))
        .orElse(lines.isEmpty() ? null : lines.get(0));
  }

  private List<Frame> frames(StackTraceElement[] stack) {
    List<Frame> frames = new ArrayList<>();
    for (StackTraceElement element : stack) {
      // The method that only joins the parts of a long function has no lines.
      if (element.getClassName().startsWith(PACKAGE) && element.getLineNumber() > 0) {
        Image.Routine routine = byMethod.get(Image.Routine.methodOfPart(element.getMethodName()));
        if (routine != null) {
          frames.add(new Frame(routine, element.getLineNumber()));
        }
      }
    }
    return frames;
  }
}
