package allocgrade.cli.student;

import static java.util.Objects.requireNonNull;

import allocgrade.api.Grader;
import allocgrade.cli.common.ExitCodes;
import allocgrade.cli.common.RubricOption;
import allocgrade.io.Decimals;
import allocgrade.io.HarnessException;
import allocgrade.io.OutputNames;
import allocgrade.kit.HandInArchive;
import allocgrade.report.ci.TestCase;
import allocgrade.report.terminal.TerminalText;
import allocgrade.rubric.Rubric;
import allocgrade.rubric.Rubrics;
import allocgrade.score.Result;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "pack",
    description = {
      "Packs your work as handin.zip, and grades that archive as staff will.",
      "Exits with 1 if the archive cannot be graded, or scores differently from the folder."
    },
    footer = {"%nExample:", "  allocgrade pack"})
public final class PackCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin RubricOption rubricOption;

  @Parameters(
      arity = "0..1",
      paramLabel = "FOLDER",
      description = "Your work. Default: this folder.")
  Path folder = Path.of(".");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the archive goes. Default: allocgrade-out.")
  Path out = Path.of(OutputNames.DEFAULT_FOLDER);

  @Override
  public Integer call() {
    Rubric rubric = Rubrics.load(rubricOption.name);
    Path archive = out.resolve(HandInArchive.NAME);
    try (Grader grader = Grader.open(1)) {
      grader.warmUp();
      grader.prepare(rubric.plan());
      List<String> files = HandInArchive.write(folder, out);
      say("Packed " + Decimals.count(files.size(), "file") + " into " + archive + ":");
      files.forEach(file -> say("  " + file));
      Result packed = grader.check(archive.toString(), rubric);
      if (packed.status() == Result.Status.NOT_GRADABLE) {
        say("Do not hand it in yet. " + TestCase.ofStatus(packed).orElseThrow().feedback());
        return ExitCodes.UNSATISFIED;
      }
      return compare(packed, grader.check(folder.toString(), rubric));
    }
  }

  private int compare(Result packed, Result unpacked) {
    if (!score(packed).equals(score(unpacked))) {
      say(
          "Do not hand it in yet. The archive scores "
              + score(packed)
              + ", but the folder "
              + score(unpacked)
              + ". Look for a file that is missing above.");
      return ExitCodes.UNSATISFIED;
    }
    say("The archive scores " + score(packed) + ", as the folder does.");
    say(
        requireNonNull(packed.score()).compareTo(packed.passMark()) >= 0
            ? "It is ready to hand in."
            : "You can hand it in, but it is under the pass mark of "
                + Decimals.plain(packed.passMark())
                + ". 'allocgrade check' says why.");
    return ExitCodes.DONE;
  }

  private static String score(Result result) {
    BigDecimal score = result.score();
    if (score == null) {
      throw new HarnessException(result.harnessError());
    }
    return Decimals.plain(score) + " of " + Decimals.plain(result.maxScore());
  }

  private void say(String line) {
    spec.commandLine().getOut().print(TerminalText.clean(line) + "\n");
  }
}
