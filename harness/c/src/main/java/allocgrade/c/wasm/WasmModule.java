package allocgrade.c.wasm;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A linked program that has been validated.
 *
 * @param stackTop the first value of the stack pointer; the stack lies below it, the data above
 * @param exports the index of each exported function, by name
 * @param table the index of the function that each function pointer stands for
 */
public record WasmModule(
    int stackTop,
    List<Routine> functions,
    Map<String, Integer> exports,
    Map<Integer, Integer> table,
    List<Segment> data) {
  /**
   * A function.
   *
   * @param body null if the function is imported
   */
  public record Routine(String name, Signature signature, @Nullable Body body) {}

  /** Bytes that the program starts with. */
  @SuppressWarnings("ArrayRecordComponent") // Segments are never compared.
  public record Segment(int address, byte[] bytes) {}
}
