package allocgrade.cli;

import allocgrade.cli.common.ExitCodes;
import allocgrade.cli.common.Flags;
import allocgrade.io.HarnessException;
import allocgrade.io.InputException;
import allocgrade.report.terminal.TerminalText;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.InvalidPathException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what went wrong into a message and an exit code. */
final class Failures {
  private Failures() {}

  static int report(Throwable thrown, PrintWriter err) {
    if (thrown instanceof InputException) {
      say(String.valueOf(thrown.getMessage()), err);
      return ExitCodes.BAD_INPUT;
    }
    if (thrown instanceof InvalidPathException) {
      say("cannot use this path. Rename it, or use a UTF-8 locale: " + thrown.getMessage(), err);
      return ExitCodes.BAD_INPUT;
    }
    say(describeFault(thrown), err);
    return ExitCodes.HARNESS_FAULT;
  }

  static int reportUsage(ParameterException thrown, PrintWriter err) {
    say(String.valueOf(thrown.getMessage()), err);
    UnmatchedArgumentException.printSuggestions(thrown, err);
    err.print("See '" + thrown.getCommandLine().getCommandSpec().qualifiedName() + " --help'.\n");
    return ExitCodes.BAD_INPUT;
  }

  private static String describeFault(Throwable thrown) {
    if (thrown instanceof HarnessException) {
      return String.valueOf(thrown.getMessage());
    }
    if (thrown instanceof OutOfMemoryError) {
      return "out of memory. Give the launcher more, as in ALLOCGRADE_JAVA_OPTS=-Xmx2g.";
    }
    StringWriter trace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(trace));
    return "this is a bug in the grader, not in a hand-in:\n" + trace.toString().stripTrailing();
  }

  private static void say(String message, PrintWriter err) {
    err.print("allocgrade: " + TerminalText.clean(Flags.in(message)) + "\n");
  }
}
