package allocgrade.fuzz;

import allocgrade.io.InputException;
import allocgrade.io.TextFiles;
import allocgrade.trace.NativeFormat;
import allocgrade.trace.Trace;
import allocgrade.trace.TraceFiles;
import allocgrade.trace.TraceFormat;

/** Reads the input in every trace format. What is accepted must survive being written natively. */
public final class TraceFuzzer {
  private TraceFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String text = TextFiles.decode(input).text();
    for (TraceFormat format : TraceFiles.FORMATS) {
      Trace trace;
      try {
        trace = format.parse("fuzz", text);
      } catch (InputException refused) {
        continue;
      }
      Trace again = new NativeFormat().parse("written", NativeFormat.write(trace));
      if (!again.operations().toList().equals(trace.operations().toList())) {
        throw new AssertionError("the trace changed when it was written and read again");
      }
    }
  }
}
