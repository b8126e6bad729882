package allocgrade.cli.course;

import allocgrade.cli.common.ExitCodes;
import allocgrade.io.Decimals;
import allocgrade.rubric.Rubric;
import allocgrade.rubric.Rubrics;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "list",
    description = "Lists the built-in rubrics.",
    footer = {"%nExample:", "  allocgrade rubric list"})
final class RubricListCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Override
  public Integer call() {
    List<String> names = RubricCommand.builtInNames();
    int width = names.stream().mapToInt(String::length).max().orElseThrow();
    String row = "%-" + width + "s  %6s  %s\n";
    PrintWriter out = spec.commandLine().getOut();
    out.print(String.format(Locale.ROOT, row, "Name", "Points", "Title"));
    for (String name : names) {
      Rubric rubric = Rubrics.load(name);
      out.print(
          String.format(Locale.ROOT, row, name, Decimals.plain(rubric.maxScore()), rubric.title()));
    }
    return ExitCodes.DONE;
  }
}
