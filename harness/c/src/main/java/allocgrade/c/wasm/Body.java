package allocgrade.c.wasm;

import java.util.List;

/**
 * A function's code, as a flat list of statements. No value is pending between two statements.
 *
 * @param file its source file as the compiler named it, or empty
 * @param firstLine 0 if unknown
 * @param locals the types of the variables: parameters first. The others start at zero.
 */
public record Body(
    String file,
    int firstLine,
    int lastLine,
    List<ValueType> locals,
    List<Node> statements,
    List<Loop> loops) {
  /** The source lines that a loop spans. */
  public record Loop(int firstLine, int lastLine) {}

  public Body with(List<ValueType> newLocals, List<Node> newStatements) {
    return new Body(file, firstLine, lastLine, newLocals, newStatements, loops);
  }

  public Body with(List<Node> newStatements) {
    return with(locals, newStatements);
  }
}
