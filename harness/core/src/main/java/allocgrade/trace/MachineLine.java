package allocgrade.trace;

import allocgrade.io.Names;
import allocgrade.plan.MachineFields;
import allocgrade.plan.MachineSpec;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The {@code machine} line of a native trace. */
final class MachineLine {
  private static final String USAGE =
      "machine memory=BYTES alignment=N, or: machine modules=N banks=N bank-size=BYTES alignment=N";

  private MachineLine() {}

  static MachineSpec read(LineCursor lines) {
    Map<String, String> fields = new HashMap<>();
    do {
      String[] pair = lines.word(USAGE).split("=", 2);
      String key = pair[0].toLowerCase(Locale.ROOT);
      if (pair.length < 2) {
        throw lines.error(
            "'" + LineCursor.shorten(key) + "' has no value. Write the line as: " + USAGE);
      }
      if (!MachineFields.KEYS.contains(key)) {
        throw lines.error(
            Names.unknown("machine setting", LineCursor.shorten(key), MachineFields.KEYS));
      }
      if (fields.put(key, pair[1]) != null) {
        throw lines.error("'" + key + "' is given twice. Keep one.");
      }
    } while (lines.hasWord());
    try {
      return MachineFields.toSpec(fields);
    } catch (IllegalArgumentException e) {
      throw lines.error(e.getMessage() + ".");
    }
  }

  static String write(MachineSpec machine) {
    return MachineFields.of(machine).entrySet().stream()
        .map(field -> field.getKey() + "=" + field.getValue())
        .collect(Collectors.joining(" ", "machine ", ""));
  }
}
