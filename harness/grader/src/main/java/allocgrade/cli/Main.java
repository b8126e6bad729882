package allocgrade.cli;

import allocgrade.io.HarnessException;
import allocgrade.io.InputException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point of the command line. */
@Command(
    name = "allocgrade",
    description = "Grades memory-allocator assignments.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    subcommands = {
      GradeCommand.class,
      CheckCommand.class,
      ReplayCommand.class,
      CompareCommand.class,
      MergeCommand.class,
      GradebookCommand.class,
      HandoutCommand.class,
      PackCommand.class,
      BundleCommand.class,
      RubricCommand.class
    })
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    System.exit(run(out, err, args));
  }

  /**
   * Runs a command, and returns its exit code. Results go to {@code out}, progress to {@code err}.
   */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    int exitCode =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setExecutionExceptionHandler((thrown, command, parsed) -> report(thrown, err))
            .execute(args);
    out.flush();
    err.flush();
    return exitCode;
  }

  private static int report(Exception thrown, PrintWriter err) {
    if (thrown instanceof InputException || thrown instanceof HarnessException) {
      err.println("allocgrade: " + thrown.getMessage());
    } else {
      thrown.printStackTrace(err);
    }
    return thrown instanceof InputException ? ExitCodes.BAD_INPUT : ExitCodes.HARNESS_FAULT;
  }
}
