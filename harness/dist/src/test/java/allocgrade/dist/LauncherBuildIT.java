package allocgrade.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** When the launcher builds. A script stands in for Maven; .ci/run tries the real one. */
@DisabledOnOs(OS.WINDOWS)
class LauncherBuildIT {
  @TempDir Path checkout;
  private Shell shell;

  @BeforeEach
  void layOutACheckout() throws IOException {
    Files.copy(Product.CHECKOUT.resolve("allocgrade"), checkout.resolve("allocgrade"));
    Files.createFile(Files.createDirectories(checkout.resolve("harness/dist")).resolve("pom.xml"));
    Files.createDirectories(checkout.resolve("rubrics"));
    useMaven("echo chatter; echo built >>builds; sleep 1; cp \"$BUILT_JAR\" harness/dist/target/");
    shell =
        Shell.in(checkout).withFirstOnPath(checkout.resolve("bin")).with("BUILT_JAR", Product.JAR);
  }

  @Test
  void twoThatStartAtOnceBuildOnceAndKeepStdoutClean() {
    CompletableFuture<Shell.Outcome> other = CompletableFuture.supplyAsync(this::version);

    assertThat(List.of(version(), other.join()))
        .allSatisfy(
            run -> assertThat(run.expect(0).out()).startsWith("allocgrade ").hasLineCount(1));
    assertThat(checkout.resolve("builds")).content().hasLineCount(1);
  }

  @Test
  void buildsAgainOnlyAfterASourceChanges() throws IOException {
    assertThat(version().err()).contains("chatter");
    assertThat(version().err()).isEmpty();

    Files.setLastModifiedTime(
        checkout.resolve("harness/dist/target/allocgrade.jar"), FileTime.fromMillis(0));
    assertThat(version().expect(0).err()).contains("chatter");
  }

  @Test
  void recoversFromABuildThatWasKilled() throws IOException {
    useMaven(
        "echo half >harness/dist/target/allocgrade.jar; kill -9 \"$(cat harness/dist/target/build.lock)\"");
    assertThat(version().exitCode()).isNotZero();

    useMaven("cp \"$BUILT_JAR\" harness/dist/target/");
    version().expect(0);
  }

  @Test
  void aFailedBuildIsAFaultOfOursAndLeavesNoJar() throws IOException {
    useMaven("echo half >harness/dist/target/allocgrade.jar; exit 1");

    assertThat(version().expect(3).err()).contains("the build failed");
    assertThat(checkout.resolve("harness/dist/target")).isEmptyDirectory();
  }

  private void useMaven(String script) throws IOException {
    Product.script(checkout.resolve("bin/mvn"), script);
  }

  private Shell.Outcome version() {
    return shell.run("./allocgrade", "--version");
  }
}
