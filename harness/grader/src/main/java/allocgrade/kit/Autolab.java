package allocgrade.kit;

import allocgrade.intake.SourceLanguage;
import allocgrade.io.Bundled;
import allocgrade.io.Decimals;
import allocgrade.report.ci.TestCase;
import allocgrade.report.terminal.FindingText;
import allocgrade.report.terminal.TerminalText;
import allocgrade.rubric.Rubric;
import allocgrade.score.Result;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Autolab's two autograder files, and the output that it reads scores from. */
final class Autolab implements Platform {
  private static final String PROBLEM = "Autograded";

  /** Autolab cuts long output short, which would lose the last line. */
  private static final int MAX_FEEDBACK_LINES = 2000;

  @Override
  public String writeBundle(Rubric rubric, Path out) {
    FileSet autograder =
        Autograder.files(rubric)
            .copyExecutable("run", Bundled.with(Autolab.class).path("platforms/autolab-run.sh"));
    new FileSet()
        .copy("autograde-Makefile", Bundled.with(Autolab.class).path("platforms/autolab-Makefile"))
        .add("autograde.tar", new FileSet().addFolder("autograder", autograder).tar())
        .writeNew(out);
    return "Upload autograde-Makefile and autograde.tar from "
        + out
        + ", and add a problem named "
        + PROBLEM
        + ".\n"
        + (rubric.language() == SourceLanguage.C
            ? "The autograding image needs a JDK, clang and lld.\n"
            : "")
        + "Scoreboard columns: "
        + String.join(", ", Leaderboard.names(rubric))
        + "\n";
  }

  @Override
  public String results(PlatformGrade grade) {
    return feedback(grade)
        + "{\"scores\":{\""
        + PROBLEM
        + "\":"
        + Decimals.plain(grade.score())
        + "},\"scoreboard\":"
        + scoreboard(grade.shown())
        + "}\n";
  }

  /** Every line starts with a bar, so that none can be read as scores if the output ends early. */
  private static String feedback(PlatformGrade grade) {
    Result shown = grade.shown();
    Stream<String> criteria =
        shown.leaves().stream()
            .map(leaf -> TestCase.of(leaf, shown))
            .map(test -> test.outcome() + "  " + test.name() + ": " + test.summary());
    Stream<String> findings =
        shown.status() == Result.Status.GRADED
            ? shown.findings().stream().map(f -> "\n" + FindingText.plain(f, shown.sources()))
            : Stream.empty();
    return Stream.of(Stream.of(grade.overview() + "\n\n"), criteria, findings)
        .flatMap(texts -> texts)
        .flatMap(text -> TerminalText.clean(text).lines())
        .limit(MAX_FEEDBACK_LINES)
        .map(line -> "| " + TerminalText.line(line, 300) + "\n")
        .collect(Collectors.joining());
  }

  private static String scoreboard(Result shown) {
    return Leaderboard.of(shown).stream()
        .map(Leaderboard.Cell::value)
        .map(value -> value == null ? "\"-\"" : Decimals.plain(value))
        .collect(Collectors.joining(",", "[", "]"));
  }
}
