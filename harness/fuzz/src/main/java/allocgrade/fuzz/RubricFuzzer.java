package allocgrade.fuzz;

import allocgrade.io.InputException;
import allocgrade.io.TextFiles;
import allocgrade.rubric.Rubrics;
import allocgrade.wire.Wire;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Reads the input as a rubric. A refusal must name the line. */
public final class RubricFuzzer {
  private static final Path FILE = Path.of("seeds", "RubricFuzzer", "fuzz.yaml");
  private static final Pattern WITH_LINE = Pattern.compile(":\\d+: ");

  private RubricFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    try {
      Wire.encode(Rubrics.parse(FILE, TextFiles.decode(input).text()).plan());
    } catch (InputException refused) {
      if (!WITH_LINE.matcher(String.valueOf(refused.getMessage())).find()) {
        throw refused;
      }
    }
  }
}
