package allocgrade.trace;

import allocgrade.plan.MachineSpec;

/** The {@code .script} format of Stanford's CS107: one operation a line, and no header. */
final class ScriptFormat implements TraceFormat {
  @Override
  public String extension() {
    return ".script";
  }

  @Override
  public Trace parse(String file, String text) {
    LineCursor lines = new LineCursor(file, text);
    Pointers pointers = new Pointers(lines);
    while (lines.nextLine()) {
      lines.expectEnd(readOperation(lines, pointers));
    }
    return pointers.toTrace(MachineSpec.DEFAULT_ALIGNMENT);
  }

  /** Returns the form of the line that it read. */
  private static String readOperation(LineCursor lines, Pointers pointers) {
    String word = lines.word("");
    Op op =
        switch (word) {
          case "a", "A" -> Op.ALLOCATE;
          case "r", "R" -> Op.REALLOCATE;
          case "f", "F" -> Op.FREE;
          default ->
              throw lines.error(
                  "'"
                      + LineCursor.shorten(word)
                      + "' is no operation. Write 'a ID SIZE', 'r ID SIZE' or 'f ID'.");
        };
    String usage = op.usage();
    int pointer = pointers.pointer(lines.number(usage));
    switch (op) {
      case ALLOCATE -> pointers.allocate(pointer, pointers.size(lines.number(usage)));
      case REALLOCATE -> pointers.reallocate(pointer, pointers.size(lines.number(usage)));
      default -> pointers.free(pointer);
    }
    return usage;
  }
}
