package allocgrade.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import allocgrade.io.HarnessException;
import allocgrade.io.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProtectionTest {
  private static final String COMPLAINT = "bwrap: setting up uid map: Permission denied";

  @TempDir Path folder;

  /** Tries what the allow-list would stop, on the test's own files and server, and reports it. */
  static final class Explorer {
    public static void main(String[] args) {
      Path secret = Path.of(System.getProperty("secret"));
      Path shown = Path.of(System.getProperty("shown"));
      attempt("read-shown", () -> Files.readString(shown));
      attempt("write-shown", () -> Files.writeString(shown, "changed"));
      attempt("read-secret", () -> Files.readString(secret));
      attempt("write-beside", () -> Files.writeString(secret.resolveSibling("new"), ""));
      attempt(
          "connect",
          () -> new Socket(InetAddress.getLoopbackAddress(), Integer.getInteger("port")));
    }

    private static void attempt(String name, Callable<?> action) {
      try {
        action.call();
        System.out.println(name);
      } catch (Exception e) {
        System.err.println(e);
      }
    }
  }

  @Test
  void bubblewrapHidesTheUsersFilesAndTheNetwork() throws Exception {
    assumeTrue(Pools.SHARED.protection().equals(Protection.BUBBLEWRAP.sentence()));
    Path secret = Files.writeString(folder.resolve("grades.csv"), "secret");
    Path shown = Files.writeString(folder.resolve("shown"), "shown");
    JavaCommand java = Pools.running(Explorer.class, 1);
    try (ServerSocket server = new ServerSocket(0, 2, InetAddress.getLoopbackAddress())) {
      List<String> command =
          java.with("-Dsecret=" + secret, "-Dshown=" + shown, "-Dport=" + server.getLocalPort())
              .worker();
      List<String> wrapped =
          new Bubblewrap(java, System.getenv("PATH")).around(command, List.of(shown));

      assertThat(outputOf(java.scrubbed(wrapped))).containsExactly("read-shown");
      assertThat(outputOf(java.scrubbed(command))).hasSize(5);
    }
  }

  @Test
  void gradingGoesOnWhereBubblewrapDoesNotWorkAndSaysSo() throws IOException {
    try (WorkerPool pool = poolWithBrokenBubblewrap("")) {
      assertThat(Pools.verdicts(Pools.examineSound(pool))).containsExactly("only ok");
      assertThat(pool.protection()).contains("missing or does not work", COMPLAINT);
    }
  }

  @Test
  void bubblewrapCanBeRequired() throws IOException {
    try (WorkerPool pool = poolWithBrokenBubblewrap("bubblewrap")) {
      assertThatThrownBy(() -> Pools.examineSound(pool))
          .isInstanceOf(HarnessException.class)
          .hasMessageContainingAll(COMPLAINT, "unset ALLOCGRADE_SANDBOX");
    }
  }

  @Test
  void bubblewrapCanBeSwitchedOff() {
    try (WorkerPool pool = Pools.pool(Pools.JAVA, 1, Protection.choices("None"))) {
      assertThat(pool.protection()).contains("switched bubblewrap off");
    }
  }

  @Test
  void anUnknownSettingIsRefused() {
    assertThatThrownBy(() -> Protection.choices("docker"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("bubblewrap or none");
  }

  @Test
  void workersGetNoneOfTheUsersEnvironment() {
    assertThat(Pools.JAVA.scrubbed(List.of("java")).environment().keySet())
        .isSubsetOf("LC_ALL", "MALLOC_ARENA_MAX", "SystemRoot", "SystemDrive");
  }

  private WorkerPool poolWithBrokenBubblewrap(String setting) throws IOException {
    Files.writeString(folder.resolve("bwrap"), "#!/bin/sh\necho " + COMPLAINT + " >&2\nexit 1\n")
        .toFile()
        .setExecutable(true);
    Launcher launcher =
        new Launcher(
            Pools.JAVA,
            Protection.choices(setting),
            Pools.noArchive(Pools.JAVA),
            new Bubblewrap(Pools.JAVA, folder.toString()));
    return new WorkerPool(1, launcher, () -> {});
  }

  private static List<String> outputOf(ProcessBuilder command) throws IOException {
    try (InputStream out = command.start().getInputStream()) {
      return new String(out.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }
  }
}
