package allocgrade.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.cli.Main;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code allocgrade review} in a JVM of its own. Closing kills it, as {@code kill -9} does. */
record ReviewProcess(Process process, URI link) implements AutoCloseable {
  static ReviewProcess start(Path out, String... options) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "review",
                "--no-open",
                "--out",
                out.toString()));
    command.addAll(List.of(options));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String first = process.inputReader(UTF_8).readLine();
    assertThat(first).startsWith("Marking page: http://127.0.0.1:");
    return new ReviewProcess(process, URI.create(first.substring(first.indexOf("http"))));
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
