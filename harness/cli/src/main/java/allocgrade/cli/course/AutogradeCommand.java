package allocgrade.cli.course;

import allocgrade.cli.common.ExitCodes;
import allocgrade.cli.common.RubricOption;
import allocgrade.kit.Platform;
import allocgrade.kit.PlatformGrade;
import allocgrade.rubric.Rubrics;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "autograde",
    hidden = true,
    description = "Prints one hand-in's grade as a platform reads it. Bundles run this.",
    footer = {
      "%nExample:",
      "  allocgrade autograde autolab handin.zip --whole-rubric whole-rubric"
    })
public final class AutogradeCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin RubricOption publicPart;

  @Parameters(index = "0", paramLabel = "PLATFORM", description = "gradescope or autolab.")
  String platform;

  @Parameters(index = "1", paramLabel = "PATH", description = "The hand-in.")
  String submission;

  @Option(
      names = "--whole-rubric",
      paramLabel = "R",
      required = true,
      description = "The rubric with its hidden criteria, of which --rubric is the public part.")
  String wholeRubric;

  @Override
  public Integer call() {
    Platform reader = Platform.named(platform);
    PlatformGrade grade =
        PlatformGrade.of(submission, Rubrics.load(wholeRubric), Rubrics.load(publicPart.name));
    spec.commandLine().getOut().print(reader.results(grade));
    return ExitCodes.DONE;
  }
}
