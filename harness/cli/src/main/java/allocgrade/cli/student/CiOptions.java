package allocgrade.cli.student;

import allocgrade.io.HarnessException;
import allocgrade.io.InputException;
import allocgrade.io.OutputNames;
import allocgrade.io.OwnFiles;
import allocgrade.report.ci.GitHubAnnotations;
import allocgrade.report.ci.JUnitXml;
import allocgrade.report.ci.JobSummary;
import allocgrade.report.ci.RepositoryPaths;
import allocgrade.rubric.Rubric;
import allocgrade.score.Result;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What {@code check} writes for CI systems. */
final class CiOptions {
  @Option(
      names = "--junit-xml",
      paramLabel = "FILE",
      description = "Where to write the criteria as JUnit XML. Default: DIR/junit.xml.")
  @Nullable Path junitXml;

  private final Map<String, String> environment;

  CiOptions() {
    this(System.getenv());
  }

  CiOptions(Map<String, String> environment) {
    this.environment = environment;
  }

  /** Writes JUnit XML, and on GitHub Actions also annotations and a job summary. */
  void report(Result result, Rubric rubric, Path submission, Path outDir, PrintWriter out) {
    RepositoryPaths paths = new RepositoryPaths(repository(), submission);
    Path xml = junitXml == null ? outDir.resolve(OutputNames.JUNIT) : junitXml;
    if (Files.isDirectory(xml)) {
      throw new InputException(xml + " is a folder. Give --junit-xml the name of a file.");
    }
    OwnFiles.write(
        xml, JUnitXml.text(rubric.name(), result, paths).getBytes(StandardCharsets.UTF_8));
    if (variable("GITHUB_ACTIONS").isPresent()) {
      out.print(GitHubAnnotations.text(result, paths));
      variable("GITHUB_STEP_SUMMARY")
          .ifPresent(file -> append(Path.of(file), JobSummary.text(rubric.title(), result)));
    }
  }

  private Path repository() {
    return Path.of(variable("GITHUB_WORKSPACE").or(() -> variable("CI_PROJECT_DIR")).orElse(""));
  }

  private Optional<String> variable(String name) {
    return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
  }

  private static void append(Path file, String text) {
    try {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      Files.write(file, bytes, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw new HarnessException("cannot write the job summary " + file + ": " + e.getMessage(), e);
    }
  }
}
