package allocgrade.report.text;

import allocgrade.Internal;
import allocgrade.finding.FindingKind;
import java.util.Locale;

/** Writes a reproducer as a test that a student can paste. */
@Internal
public final class JunitSnippet {
  private JunitSnippet() {}

  /** Returns a test method that replays the trace on the class with that binary name. */
  public static String of(FindingKind kind, String allocatorClass, String trace) {
    String type = allocatorClass.isEmpty() ? "YourAllocator" : allocatorClass.replace('$', '.');
    String quoted = trace.replace("\\", "\\\\").replace("\"\"\"", "\\\"\"\"");
    return "@Test\nvoid "
        + methodName(kind)
        + "() {\n  allocgrade.junit.Traces.assertPasses(new "
        + type
        + "(), \"\"\"\n"
        + quoted.indent(6)
        + "      \"\"\");\n}\n";
  }

  private static String methodName(FindingKind kind) {
    StringBuilder name = new StringBuilder("replays");
    for (String word : kind.name().split("_", -1)) {
      name.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
    }
    return name.append("Trace").toString();
  }
}
