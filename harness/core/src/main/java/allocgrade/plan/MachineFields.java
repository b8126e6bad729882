package allocgrade.plan;

import allocgrade.Internal;
import allocgrade.io.Quantities;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Makes a machine from the settings that rubrics and traces describe one with. */
@Internal
public final class MachineFields {
  public static final List<String> KEYS =
      List.of("memory", "alignment", "modules", "banks", "bank-size", "page-size");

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
    return machine.withPageBytes(number(fields, "page-size", MachineSpec.DEFAULT_PAGE_BYTES));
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
    return fields;
  }

  private static int number(Map<String, String> fields, String key, int otherwise) {
    String text = fields.get(key);
    return text == null ? otherwise : (int) Quantities.whole(text, 1, Integer.MAX_VALUE);
  }
}
