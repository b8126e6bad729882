package allocgrade.cli.common;

import picocli.CommandLine.Option;

/** The {@code --rubric} option of several commands. */
public final class RubricOption {
  @Option(
      names = "--rubric",
      paramLabel = "R",
      description =
          "A built-in rubric's name, or a rubric's folder or file. Default: standard, or in a"
              + " student kit its own.")
  public String name = "standard";
}
