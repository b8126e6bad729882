package allocgrade.cli.course;

import allocgrade.cli.common.ExitCodes;
import allocgrade.cli.common.RubricOption;
import allocgrade.kit.Handout;
import allocgrade.report.terminal.TerminalText;
import allocgrade.rubric.Criterion;
import allocgrade.rubric.Rubric;
import allocgrade.rubric.Rubrics;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "handout",
    description = {
      "Writes the student kit, a repository that works as soon as it is cloned.",
      "It holds the checker and the public part of the rubric, and no solution."
    },
    footer = {"%nExample:", "  allocgrade handout --rubric standard --out kit"})
public final class HandoutCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin RubricOption rubric;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "A new or empty folder.")
  Path out;

  @Override
  public Integer call() {
    Rubric whole = Rubrics.load(rubric.name);
    Handout.write(whole, out);
    long hidden = whole.leaves().stream().filter(Criterion::hidden).count();
    String done =
        "Wrote the kit to "
            + out
            + ". Criteria: "
            + (whole.leaves().size() - hidden)
            + " public, "
            + hidden
            + " hidden and left out.\nPush that folder as the students' template repository.\n";
    spec.commandLine().getOut().print(TerminalText.clean(done));
    return ExitCodes.DONE;
  }
}
