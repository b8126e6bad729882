package allocgrade.cli.course;

import allocgrade.cli.common.ExitCodes;
import allocgrade.report.terminal.ShellWord;
import allocgrade.report.terminal.TerminalText;
import allocgrade.rubric.RubricTemplate;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "new",
    description = "Copies a built-in rubric, with its comments, into a folder for you to edit.",
    footer = {"%nExample:", "  allocgrade rubric new my-lab --from standard"})
final class RubricNewCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "A new or empty folder. It names the rubric.")
  Path folder;

  @Option(
      names = {"--from", "--rubric"},
      paramLabel = "NAME",
      description = "The built-in rubric to copy. Default: standard.")
  String from = "standard";

  @Override
  public Integer call() {
    boolean shadowed =
        RubricCommand.builtInNames().contains(folder.toString().toLowerCase(Locale.ROOT));
    List<Path> files = RubricTemplate.copy(from, folder);
    // A bare name would mean the built-in.
    String argument = shadowed ? "./" + folder : folder.toString();
    say("Copied the rubric '" + from + "':");
    files.forEach(file -> say("  " + file));
    say("Edit it, then run: allocgrade rubric verify " + ShellWord.of(argument));
    return ExitCodes.DONE;
  }

  private void say(String line) {
    spec.commandLine().getOut().print(TerminalText.clean(line) + "\n");
  }
}
