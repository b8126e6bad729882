package allocgrade.cli;

import allocgrade.cli.common.ExitCodes;
import allocgrade.io.HarnessException;
import allocgrade.kit.Installation;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.ScopeType;

/** The entry point of the command line. */
@Command(
    name = "allocgrade",
    description = "Grades memory-allocator assignments.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT)
public final class Main {
  private static final String[] FOOTER = {
    "%nExamples:",
    "  allocgrade grade submissions      grade a class",
    "  allocgrade check                  check the hand-in in this folder",
    "  allocgrade check --help           explain one command",
    "%nExit codes: 0 done, 1 not satisfied, 2 bad input, 3 a fault of the grader."
  };

  private Main() {}

  public static void main(String[] args) {
    CommandFactory factory = CommandFactory.startingEarly(List.of(args));
    PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    System.exit(run(factory, out, err, args));
  }

  /**
   * Runs a command, and returns its exit code. Results go to {@code out}, progress to {@code err}.
   */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    return run(CommandFactory.ON_DEMAND, out, err, args);
  }

  private static int run(CommandFactory factory, PrintWriter out, PrintWriter err, String[] args) {
    try {
      int exitCode =
          commandLine(Commands.neededFor(args), factory)
              .setOut(out)
              .setErr(err)
              .setExpandAtFiles(false)
              .setDefaultValueProvider(Main::defaultValue)
              .setExecutionStrategy(Main::execute)
              .setParameterExceptionHandler((thrown, given) -> Failures.reportUsage(thrown, err))
              .setExecutionExceptionHandler(
                  (thrown, command, parsed) -> Failures.report(thrown, err))
              .execute(args);
      if (out.checkError()) {
        throw new HarnessException(
            "cannot write to standard output. Check the disk's space, or the program that reads it.");
      }
      return exitCode;
    } catch (RuntimeException | Error thrown) {
      // Left to the JVM, these would end in 1, which scripts read as a verdict on the student.
      return Failures.report(thrown, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  static CommandLine commandLine(List<Class<?>> commands) {
    return commandLine(commands, CommandFactory.ON_DEMAND);
  }

  private static CommandLine commandLine(List<Class<?>> commands, CommandFactory factory) {
    CommandLine root = new CommandLine(new Main(), factory);
    commands.forEach(root::addSubcommand);
    root.getCommandSpec().usageMessage().footer(FOOTER);
    return root;
  }

  private static int execute(ParseResult parsed) {
    Integer helped = CommandLine.executeHelpRequest(parsed);
    if (helped != null) {
      return helped;
    }
    CommandLine root = parsed.commandSpec().commandLine();
    if (!parsed.hasSubcommand()) {
      root.usage(root.getErr());
      return ExitCodes.BAD_INPUT;
    }
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      return Failures.report(noCompiler(), root.getErr());
    }
    return new RunLast().execute(parsed);
  }

  private static HarnessException noCompiler() {
    return new HarnessException(
        "a JDK is needed, but the Java in "
            + System.getProperty("java.home")
            + " is only a JRE: it has no compiler. Install a JDK, 17 or newer, and run that.");
  }

  /** In a student kit, {@code --rubric} defaults to the kit's own. */
  private static @Nullable String defaultValue(ArgSpec argument) {
    return argument instanceof OptionSpec option && option.longestName().equals("--rubric")
        ? Installation.kitRubric().map(Path::toString).orElse(null)
        : null;
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"allocgrade " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
