package allocgrade.report.text;

import allocgrade.Internal;
import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Names the files that reproducers are saved in, after the kinds of their findings. */
@Internal
public final class TraceNames {
  private static final Pattern NAME = Pattern.compile("([a-z-]+?)(-[0-9]+)?\\.trace");

  private TraceNames() {}

  /** Returns {@code overlap.trace}, or {@code overlap-2.trace} for the second of that kind. */
  public static String of(List<Finding> findings, int index) {
    FindingKind kind = findings.get(index).kind();
    long earlier = findings.subList(0, index).stream().filter(f -> f.kind() == kind).count();
    return kind.id() + (earlier == 0 ? "" : "-" + (earlier + 1)) + ".trace";
  }

  /** Returns whether {@link #of} could have given the name, so that the file is ours to remove. */
  public static boolean isOurs(String fileName) {
    Matcher name = NAME.matcher(fileName);
    return name.matches()
        && Stream.of(FindingKind.values()).anyMatch(kind -> kind.id().equals(name.group(1)));
  }
}
