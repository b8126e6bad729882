package allocgrade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class MainTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  static Stream<String> commands() {
    return names(Main.commandLine(Commands.ALL));
  }

  private static Stream<String> names(CommandLine command) {
    return Stream.concat(
        Stream.of(command.getCommandSpec().qualifiedName()),
        command.getSubcommands().values().stream().flatMap(MainTest::names));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyHelpTextHasAnExampleOfItsOwnCommand(String command) {
    String[] args = (command + " --help").substring("allocgrade ".length()).split(" ", -1);

    assertThat(run(args)).isZero();
    assertThat(out.toString()).containsPattern("(?s)Example.*" + command + "\\b");
  }

  @Test
  void onlyTheNamedCommandIsBuilt() {
    assertThat(Main.commandLine(Commands.ALL).getSubcommands())
        .allSatisfy(
            (name, command) ->
                assertThat(Commands.neededFor(name))
                    .containsExactly(command.getCommand().getClass()));
  }

  @Test
  void noCommandPrintsTheUsageAsAnError() {
    assertThat(run()).isEqualTo(2);
    assertThat(out.toString()).isEmpty();
    assertThat(err.toString()).contains("Usage: allocgrade", "handout");
  }

  @Test
  void aMistypedCommandGetsASuggestion() {
    assertThat(run("chek")).isEqualTo(2);
    assertThat(err.toString()).contains("allocgrade check", "--help");
  }

  @Test
  void anArgumentCannotControlTheTerminalOrTheRunner() {
    assertThat(run("pack", "--x\u001b[2J\n::stop-commands::x")).isEqualTo(2);
    assertThat(err.toString()).contains("stop-commands").doesNotContain("\u001b", "\n::");
  }

  @Test
  void theCompletionScriptKnowsEveryCommandsOptions() {
    assertThat(run("completion")).isZero();
    assertThat(out.toString()).contains("complete -F", "handout", "--min-score", "--junit-xml");
  }

  @Test
  void anErrorIsAFaultOfOursNotAVerdict() {
    assertThat(Failures.report(new StackOverflowError(), new PrintWriter(err, true))).isEqualTo(3);
    assertThat(err.toString()).contains("bug in the grader", "StackOverflowError");
  }

  private int run(String... args) {
    return Main.run(new PrintWriter(out), new PrintWriter(err), args);
  }

  @Test
  void outputThatCannotBeWrittenIsAFault() {
    PrintWriter closed = new PrintWriter(out);
    closed.close();
    assertThat(Main.run(closed, new PrintWriter(err), "rubric", "list")).isEqualTo(3);
    assertThat(err.toString()).contains("cannot write to standard output");
  }
}
