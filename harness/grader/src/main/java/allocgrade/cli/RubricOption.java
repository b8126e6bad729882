package allocgrade.cli;

import picocli.CommandLine.Option;

/** The {@code --rubric} option of several commands. */
final class RubricOption {
  @Option(
      names = "--rubric",
      paramLabel = "R",
      description =
          "A built-in rubric's name, or a rubric's folder or file. Default: standard, or in a"
              + " student kit its own.")
  String name = "standard";
}
