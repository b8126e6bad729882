package allocgrade.trace;

import allocgrade.Internal;
import allocgrade.io.InputException;
import allocgrade.io.TextFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Reads trace files of every format. */
@Internal
public final class TraceFiles {
  public static final long MAX_BYTES = 96L << 20;
  public static final List<TraceFormat> FORMATS =
      List.of(new NativeFormat(), new RepFormat(), new ScriptFormat(), new SlotFormat());

  private TraceFiles() {}

  /** Reads a file in the format that its name tells; in the native one if it tells none. */
  public static Trace read(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    String text = TextFiles.read(file, "trace", MAX_BYTES).text();
    if (text.isBlank()) {
      throw InputException.at(file.toString(), 1, "the trace is empty. Save or copy it again.");
    }
    return FORMATS.stream()
        .filter(format -> name.endsWith(format.extension()))
        .findFirst()
        .orElse(FORMATS.get(0))
        .parse(file.toString(), text);
  }
}
