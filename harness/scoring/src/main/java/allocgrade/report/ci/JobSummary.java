package allocgrade.report.ci;

import allocgrade.finding.Finding;
import allocgrade.io.Decimals;
import allocgrade.report.terminal.FindingText;
import allocgrade.report.terminal.TerminalText;
import allocgrade.score.CriterionResult;
import allocgrade.score.Result;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A result as the Markdown that GitHub Actions shows on a run's page. */
public final class JobSummary {
  /** At 3 bytes a character, this stays under GitHub's limit of 1 MiB. */
  private static final int MAX_CHARS = 300_000;

  private static final int MAX_CHARS_IN_TEXT = 8_000;

  private JobSummary() {}

  public static String text(String title, Result result) {
    List<String> parts = new ArrayList<>();
    parts.add("## " + literal(title) + ": " + score(result) + "\n\n");
    TestCase.ofStatus(result).ifPresent(status -> parts.add(block(status.summary())));
    parts.add("<table>\n<tr><th>Criterion</th><th>Verdict</th><th>Points</th><th>Why</th></tr>\n");
    result.leaves().forEach(leaf -> parts.add(row(leaf)));
    parts.add("</table>\n\n");
    for (Finding finding : result.findings()) {
      parts.add(
          "### "
              + finding.kind().id()
              + "\n\n"
              + block(FindingText.plain(finding, result.sources())));
    }
    return withinLimit(parts);
  }

  private static String score(Result result) {
    BigDecimal score = result.score();
    return score == null
        ? "no score"
        : Decimals.plain(score) + " of " + Decimals.plain(result.maxScore());
  }

  private static String row(CriterionResult leaf) {
    return Stream.of(
            leaf.criterion().title(),
            leaf.verdict().id(),
            Decimals.plain(leaf.points()) + " / " + Decimals.plain(leaf.criterion().points()),
            leaf.explanation())
        .map(cell -> "<td>" + html(TerminalText.clean(cell)).replace('\n', ' ') + "</td>")
        .collect(Collectors.joining("", "<tr>", "</tr>\n"));
  }

  /** Markdown is not read inside an HTML block, so escaping for HTML keeps text as text. */
  private static String block(String text) {
    return "<pre>" + html(text) + "</pre>\n\n";
  }

  private static String literal(String text) {
    return text.replaceAll("\\s+", " ").replaceAll("\\p{Punct}", "\\\\$0");
  }

  private static String html(String text) {
    String shown =
        text.length() > MAX_CHARS_IN_TEXT ? text.substring(0, MAX_CHARS_IN_TEXT) + "…" : text;
    return shown.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace('\r', ' ');
  }

  private static String withinLimit(List<String> parts) {
    StringBuilder text = new StringBuilder();
    for (String part : parts) {
      if (text.length() + part.length() > MAX_CHARS) {
        return text + "\nThe rest is in the full report.\n";
      }
      text.append(part);
    }
    return text.toString();
  }
}
