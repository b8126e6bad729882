package allocgrade.trace;

import allocgrade.Internal;

/** A kind of trace file. Each is listed in {@link TraceFiles}. */
@Internal
public interface TraceFormat {
  /** Returns the end of its files' names, in lower case, such as {@code .trace}. */
  String extension();

  /**
   * Reads a trace.
   *
   * @param file the name to use in messages
   * @throws allocgrade.io.InputException with the line, if the text is malformed
   */
  Trace parse(String file, String text);
}
