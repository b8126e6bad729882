package allocgrade.plan;

import allocgrade.Internal;
import allocgrade.io.Quantities;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Makes a machine from the settings that rubrics and traces describe one with. */
@Internal
public final class MachineFields {
  public static final List<String> KEYS =
      List.of("memory", "alignment", "modules", "banks", "bank-size", "page-size", "break", "fill");

  private MachineFields() {}

  /** Reads the settings, or throws an {@link IllegalArgumentException} that tells what is wrong. */
  public static MachineSpec toSpec(Map<String, String> fields) {
    int alignment = number(fields, "alignment", MachineSpec.DEFAULT_ALIGNMENT);
    boolean flat = fields.containsKey("memory");
    boolean banked = Stream.of("modules", "banks", "bank-size").anyMatch(fields::containsKey);
    if (flat == banked || (banked && !fields.keySet().containsAll(List.of("banks", "bank-size")))) {
      throw new IllegalArgumentException(
          "give either 'memory' for a flat machine, or 'banks' and 'bank-size' for a banked one");
    }
    MachineSpec machine =
        flat
            ? MachineSpec.flat(number(fields, "memory", 0), alignment)
            : MachineSpec.banked(
                number(fields, "modules", 1),
                number(fields, "banks", 0),
                number(fields, "bank-size", 0),
                alignment);
    return machine
        .withPageBytes(number(fields, "page-size", MachineSpec.DEFAULT_PAGE_BYTES))
        .withFeatures(
            Quantities.truth(fields.getOrDefault("break", "false")),
            isZeroes(fields.getOrDefault("fill", "garbage")));
  }

  /** Reads one setting by itself, so that a mistake can be shown where it is. */
  public static Object parse(String key, String text) {
    return switch (key) {
      case "break" -> Quantities.truth(text);
      case "fill" -> isZeroes(text);
      default -> number(Map.of(key, text), key, 0);
    };
  }

  /** Returns the settings that give this machine, in a map that may be changed. */
  public static Map<String, String> of(MachineSpec machine) {
    Map<String, String> fields = new LinkedHashMap<>();
    if (machine.banked()) {
      fields.put("modules", String.valueOf(machine.modules()));
      fields.put("banks", String.valueOf(machine.banksPerModule()));
      fields.put("bank-size", String.valueOf(machine.bankBytes()));
    } else {
      fields.put("memory", String.valueOf(machine.memoryBytes()));
    }
    fields.put("alignment", String.valueOf(machine.alignment()));
    if (machine.pageBytes() != MachineSpec.DEFAULT_PAGE_BYTES) {
      fields.put("page-size", String.valueOf(machine.pageBytes()));
    }
    if (machine.hasBreak()) {
      fields.put("break", "true");
    }
    if (machine.zeroed()) {
      fields.put("fill", "zeroes");
    }
    return fields;
  }

  private static boolean isZeroes(String fill) {
    return switch (fill.strip().toLowerCase(Locale.ROOT)) {
      case "zeroes", "zeros" -> true;
      case "garbage" -> false;
      default ->
          throw new IllegalArgumentException("'" + fill + "' is no fill. Write zeroes or garbage");
    };
  }

  private static int number(Map<String, String> fields, String key, int otherwise) {
    String text = fields.get(key);
    return text == null ? otherwise : (int) Quantities.whole(text, 1, Integer.MAX_VALUE);
  }
}
