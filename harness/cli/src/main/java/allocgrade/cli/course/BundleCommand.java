package allocgrade.cli.course;

import allocgrade.cli.common.ExitCodes;
import allocgrade.cli.common.RubricOption;
import allocgrade.kit.Platform;
import allocgrade.report.terminal.TerminalText;
import allocgrade.rubric.Rubrics;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "bundle",
    description = {
      "Writes an autograder to upload to Gradescope or Autolab.",
      "It holds the hidden criteria, so keep it from students."
    },
    footer = {
      "%nExamples:",
      "  allocgrade bundle gradescope --rubric standard --out autograder.zip",
      "  allocgrade bundle autolab --rubric standard --out autolab"
    })
public final class BundleCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin RubricOption rubric;

  @Parameters(paramLabel = "PLATFORM", description = "gradescope or autolab.")
  String platform;

  @Option(
      names = "--out",
      paramLabel = "PATH",
      required = true,
      description = "A new zip file for Gradescope; a new or empty folder for Autolab.")
  Path out;

  @Override
  public Integer call() {
    String next = Platform.named(platform).writeBundle(Rubrics.load(rubric.name), out);
    spec.commandLine().getOut().print(TerminalText.clean(next));
    return ExitCodes.DONE;
  }
}
