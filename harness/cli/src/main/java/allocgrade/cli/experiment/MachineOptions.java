package allocgrade.cli.experiment;

import allocgrade.io.InputException;
import allocgrade.plan.MachineFields;
import allocgrade.plan.MachineSpec;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that change the machine that a trace runs on. */
final class MachineOptions {
  @Option(
      names = "--memory",
      paramLabel = "BYTES",
      description =
          "A flat memory of this size, such as 4096 or 64KiB. Default: the trace's, or 64MiB.")
  @Nullable String memory;

  @Option(
      names = "--alignment",
      paramLabel = "N",
      description = "Of payloads. Default: the trace's, or 8.")
  @Nullable String alignment;

  @Option(
      names = "--banks",
      paramLabel = "N",
      description = "A banked memory with N banks in each module.")
  @Nullable String banks;

  @Option(names = "--bank-size", paramLabel = "BYTES", description = "The size of each bank.")
  @Nullable String bankSize;

  @Option(
      names = "--modules",
      paramLabel = "N",
      description = "The modules of a banked memory. Default: 1.")
  @Nullable String modules;

  /** Returns the machine with the options that were given in place of its own settings. */
  MachineSpec over(MachineSpec machine) {
    Map<String, String> fields = MachineFields.of(machine);
    if (memory != null) {
      fields.keySet().retainAll(List.of("alignment", "page-size", "break", "fill"));
    } else if (banks != null || bankSize != null || modules != null) {
      fields.remove("memory");
    }
    fields.compute("memory", (key, own) -> memory != null ? memory : own);
    fields.compute("alignment", (key, own) -> alignment != null ? alignment : own);
    fields.compute("banks", (key, own) -> banks != null ? banks : own);
    fields.compute("bank-size", (key, own) -> bankSize != null ? bankSize : own);
    fields.compute("modules", (key, own) -> modules != null ? modules : own);
    try {
      return MachineFields.toSpec(fields);
    } catch (IllegalArgumentException e) {
      throw new InputException("in the machine's options, " + e.getMessage() + ".", e);
    }
  }
}
