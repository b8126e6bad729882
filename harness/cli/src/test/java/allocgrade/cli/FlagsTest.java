package allocgrade.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allocgrade.cli.common.Flags;
import allocgrade.io.Folders;
import allocgrade.io.TextFiles;
import allocgrade.io.UserSetting;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class FlagsTest {
  private static final List<String> FLAGS =
      flagsOf(Main.commandLine(Commands.ALL)).distinct().toList();

  private static Stream<String> flagsOf(CommandLine command) {
    return Stream.concat(
        command.getCommandSpec().options().stream()
            .filter(option -> !option.usageHelp() && !option.versionHelp())
            .map(option -> option.longestName()),
        command.getSubcommands().values().stream().flatMap(FlagsTest::flagsOf));
  }

  @Test
  void everySettingIsShownAsAFlagThatExists() {
    assertThat(UserSetting.values())
        .allSatisfy(setting -> assertThat(Flags.in(setting.toString())).isIn(FLAGS));
  }

  @Test
  void aCallerOfTheJavaApiReadsWordsWhereTheCommandLineShowsAFlag() {
    assertThatThrownBy(() -> Folders.forOutput(Path.of("pom.xml")))
        .hasMessage("pom.xml is a file. Give the 'output folder' setting a folder.")
        .satisfies(
            thrown -> assertThat(Flags.in(thrown.getMessage())).endsWith("Give --out a folder."));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"core", "engine", "java", "c", "worker", "intake", "scoring", "grader", "junit"})
  void noOtherModuleNamesAFlag(String module) {
    Pattern flag = Pattern.compile("(" + String.join("|", FLAGS) + ")(?![\\w-])");
    assertThat(Folders.filesUnder(Path.of("..", module, "src/main/java")).values())
        .isNotEmpty()
        .filteredOn(file -> flag.matcher(TextFiles.decode(Folders.read(file)).text()).find())
        .isEmpty();
  }
}
