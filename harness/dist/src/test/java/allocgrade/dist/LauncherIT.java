package allocgrade.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  private static final String VERSION_LINE = "allocgrade " + Product.VERSION + "\n";

  @TempDir Path temp;
  private Path launcher;

  @BeforeEach
  void install() throws IOException {
    Path lib = Files.createDirectories(temp.resolve("my tools/lib"));
    Files.copy(Product.JAR, lib.resolve("allocgrade.jar"));
    launcher = Files.copy(Product.CHECKOUT.resolve("allocgrade"), lib.resolveSibling("allocgrade"));
  }

  @Test
  void worksThroughAChainOfRelativeLinks() throws IOException {
    Path bin = Files.createDirectory(temp.resolve("bin"));
    Files.createSymbolicLink(temp.resolve("first"), Path.of("my tools/allocgrade"));
    Files.createSymbolicLink(bin.resolve("second"), Path.of("../first"));

    assertThat(Shell.in(bin).run("sh", "second", "--version").expect(0).out())
        .isEqualTo(VERSION_LINE);
  }

  @Test
  void passesArgumentsOnAsTheyAre() {
    assertThat(Shell.in(temp).run(launcher, "check", "no such * $HOME").expect(2).err())
        .contains("no such * $HOME");
  }

  @ParameterizedTest
  @CsvSource({
    "echo java.base@21.0.1, only a JRE",
    "echo java.base@11.0.2; echo jdk.compiler@11.0.2, too old",
    "echo Unrecognized option >&2; exit 1, too old"
  })
  void namesWhatIsWrongWithTheJavaInJavaHome(String java, String complaint) throws IOException {
    Product.script(temp.resolve("other java/bin/java"), java);

    Shell.Outcome outcome =
        Shell.in(temp)
            .with("JAVA_HOME", temp.resolve("other java"))
            .run(launcher, "check")
            .expect(3);

    assertThat(outcome.err()).contains(complaint, "Install a JDK");
    assertThat(outcome.out()).isEmpty();
  }

  @Test
  void readsNamesThatAreNotAsciiUnderTheCLocale() throws IOException {
    Product.copyFolder(Product.MODELS.resolve("dumb"), temp.resolve("work"));
    // The shell spells the name, because this JVM's own locale may be unable to.
    String rename = "name=$(printf 'Zo\\303\\253') && mv work \"$name\"";

    Shell.Outcome outcome =
        Shell.in(temp)
            .with("LC_ALL", "C")
            .run(
                "sh",
                "-c",
                rename + " && \"$0\" check \"$name\" --min-score 0 && rm -r Zo* allocgrade-out",
                launcher);

    assertThat(outcome.expect(0).out()).contains("Zoë");
  }

  @Test
  void worksWithNoCacheFolder() {
    Shell homeless =
        Shell.in(temp)
            .with("ALLOCGRADE_CACHE", "/dev/null/none")
            .with("XDG_CACHE_HOME", "/dev/null");

    assertThat(homeless.run(launcher, "--version").expect(0))
        .isEqualTo(new Shell.Outcome(0, VERSION_LINE, ""));
  }

  @Test
  void makesAClassArchiveOnceAndIgnoresOneThatIsDamaged() throws IOException {
    // JDK 17 archives only its own classes when the jar's path holds a space.
    launcher = Files.move(launcher.getParent(), temp.resolve("tools")).resolve("allocgrade");
    // At low priority, a busy machine could keep this test waiting.
    Product.script(temp.resolve("bin/nice"), "shift 2; exec \"$@\"");
    Shell shell =
        Shell.in(temp)
            .with("CI", "")
            .with("ALLOCGRADE_CACHE", temp.resolve("my cache"))
            .withFirstOnPath(temp.resolve("bin"));
    shell.run(launcher, "--version").expect(0);
    shell.run("sh", "-c", "until ls my*/parent-*/classes.jsa; do sleep 1; done").expect(0);

    assertThat(
            shell.with("ALLOCGRADE_JAVA_OPTS", "-Xlog:class+load").run(launcher, "--version").out())
        .contains("allocgrade.cli.Main source: shared objects file");

    shell
        .run(
            "sh",
            "-c",
            "for a in my*/parent-*/classes.jsa; do rm -f \"$a\"; echo damaged >\"$a\"; done")
        .expect(0);
    assertThat(shell.run(launcher, "--version")).isEqualTo(new Shell.Outcome(0, VERSION_LINE, ""));
  }
}
