package allocgrade.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs programs as a user would, in a folder and with an environment. */
record Shell(Path folder, Map<String, String> environment) {
  private static final int DEADLINE_MINUTES = 10;

  /** What a program left behind. */
  record Outcome(int exitCode, String out, String err) {
    Outcome expect(int expectedExitCode) {
      assertThat(exitCode).as("exit code, after%n%s%n%s", out, err).isEqualTo(expectedExitCode);
      return this;
    }
  }

  /** Returns a shell that uses this JDK, and whose launcher starts nothing in the background. */
  static Shell in(Path folder) {
    return new Shell(
        folder,
        Map.of(
            "JAVA_HOME",
            System.getProperty("java.home"),
            "ALLOCGRADE_CACHE",
            Product.TARGET.resolve("test-cache").toString(),
            "CI",
            "true",
            "GITHUB_ACTIONS",
            ""));
  }

  Shell with(String name, Object value) {
    Map<String, String> changed = new HashMap<>(environment);
    changed.put(name, value.toString());
    return new Shell(folder, changed);
  }

  Shell withFirstOnPath(Path programs) {
    return with("PATH", programs + File.pathSeparator + System.getenv("PATH"));
  }

  /** Runs the built jar. */
  Outcome allocgrade(Object... args) {
    Stream<Object> java = Stream.of(Product.JAVA, "-XX:TieredStopAtLevel=1", "-jar", Product.JAR);
    return run(Stream.concat(java, Stream.of(args)).toArray());
  }

  Outcome run(Object... command) {
    ProcessBuilder builder = new ProcessBuilder(Stream.of(command).map(Object::toString).toList());
    builder.directory(folder.toFile()).environment().putAll(environment);
    try {
      Path out = Files.createTempFile("allocgrade", ".out");
      Path err = Files.createTempFile("allocgrade", ".err");
      int exitCode =
          await(builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start());
      return new Outcome(exitCode, take(out), take(err));
    } catch (IOException | InterruptedException e) {
      throw new AssertionError("cannot run " + builder.command(), e);
    }
  }

  private static int await(Process process) throws IOException, InterruptedException {
    process.getOutputStream().close();
    if (!process.waitFor(DEADLINE_MINUTES, TimeUnit.MINUTES)) {
      process.destroyForcibly();
      throw new AssertionError("the program hangs");
    }
    return process.exitValue();
  }

  private static String take(Path file) throws IOException {
    String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    Files.delete(file);
    return text;
  }
}
