package allocgrade.report.ci;

import allocgrade.finding.Finding;
import allocgrade.finding.SourceLocation;
import allocgrade.report.terminal.TerminalText;
import allocgrade.report.text.Wording;
import allocgrade.score.Result;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Workflow commands that make GitHub Actions show findings on the student's own lines. */
public final class GitHubAnnotations {
  /** GitHub shows no more of one level for a step. */
  private static final int MAX_SHOWN = 10;

  private GitHubAnnotations() {}

  /** Returns one command a line, the finding to fix first at the top. */
  public static String text(Result result, RepositoryPaths paths) {
    if (result.status() == Result.Status.HARNESS_ERROR) {
      return "::error title=The grader failed::" + data(result.harnessError()) + "\n";
    }
    return result.findings().stream()
        .limit(MAX_SHOWN)
        .map(finding -> command(finding, paths))
        .collect(Collectors.joining());
  }

  private static String command(Finding finding, RepositoryPaths paths) {
    SourceLocation location = finding.location();
    String place =
        location == null
            ? ""
            : paths
                .of(location)
                .map(file -> "file=" + property(file) + ",line=" + location.line() + ",")
                .orElse("");
    return "::error "
        + place
        + "title="
        + finding.kind().id()
        + "::"
        + data(message(finding))
        + "\n";
  }

  private static String message(Finding finding) {
    return Stream.of(
            finding.message(),
            suspects(finding),
            finding.cause(),
            finding.hostDetail(),
            finding.rule().hint())
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private static String suspects(Finding finding) {
    return finding.suspects().stream()
        .map(suspect -> "Look at " + Wording.place(suspect.location()) + ". " + suspect.reason())
        .collect(Collectors.joining("\n"));
  }

  private static String data(String text) {
    return TerminalText.clean(text).replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }
}
