package allocgrade.c.runtime;

import allocgrade.c.wasm.Body;
import allocgrade.c.wasm.WasmModule;
import allocgrade.meter.SideState;
import java.util.List;
import java.util.Map;

/**
 * All that a translated program needs besides its classes. It is plain data.
 *
 * @param routines by the index of the function
 * @param exports the index of each exported function, by name
 * @param firstCalled for each export, the index of the student's function that it leads to
 * @param assigned the functions that the rubric expects from the student
 * @param globals the student's variables that last between calls, but no constants
 */
public record Image(
    Layout layout,
    List<Routine> routines,
    Map<String, Integer> exports,
    Map<String, Integer> firstCalled,
    List<String> assigned,
    SideState globals) {
  /** The start of the internal name of each generated class. */
  public static final String PACKAGE = "allocgrade/c/generated/";

  /** The generated class that implements {@link Entries}. */
  public static final String ENTRIES_CLASS = PACKAGE + "Glue";

  /** The program's own memory. From address 0 up lie the stack, the constants and the globals. */
  public record Layout(
      int pointerBytes,
      int stackTop,
      int constantsEnd,
      int globalsEnd,
      List<WasmModule.Segment> data) {}

  /**
   * A function, and the method that it became.
   *
   * @param owner the internal name of the method's class
   * @param path its file in the hand-in; empty if it is not the student's
   */
  public record Routine(
      String name,
      String owner,
      String method,
      String path,
      int firstLine,
      int lastLine,
      List<Body.Loop> loops) {
    public boolean isStudents() {
      return !path.isEmpty();
    }

    /** Returns the name of one of the further methods that a very long function is cut into. */
    public String partName(int part) {
      return method + "$" + part;
    }

    /** Undoes {@link #partName}, and leaves any other name as it is. */
    public static String methodOfPart(String name) {
      int end = name.indexOf('$');
      return end < 0 ? name : name.substring(0, end);
    }
  }
}
