package allocgrade.cli.course;

import allocgrade.io.InputException;
import allocgrade.rubric.Rubrics;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
    name = "rubric",
    description = "Lists the built-in rubrics, starts your own from one, and verifies it.",
    subcommands = {RubricListCommand.class, RubricNewCommand.class, RubricVerifyCommand.class},
    footer = {
      "%nExample:",
      "  allocgrade rubric new my-lab --from standard",
      "  allocgrade rubric verify my-lab"
    })
public final class RubricCommand {
  private RubricCommand() {}

  /** Returns the names of the built-in rubrics, of which a student's kit has none. */
  static List<String> builtInNames() {
    List<String> names = Rubrics.builtInNames();
    if (names.isEmpty()) {
      throw staffOnly("built-in rubrics");
    }
    return names;
  }

  static InputException staffOnly(String missing) {
    return new InputException(
        "this is the checker of a student kit, which ships without the "
            + missing
            + ". Staff run this command from the full allocgrade; to test your own work, use 'check'.");
  }
}
