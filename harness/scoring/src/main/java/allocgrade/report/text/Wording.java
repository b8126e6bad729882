package allocgrade.report.text;

import allocgrade.Internal;
import allocgrade.finding.Call;
import allocgrade.finding.Finding;
import allocgrade.finding.SourceLocation;
import allocgrade.io.Decimals;
import allocgrade.observe.RunRecord;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Names and numbers as people read them. */
@Internal
public final class Wording {
  private static final int MAX_CALLS = 6;

  private Wording() {}

  /** Returns "Memory is lost (lost-memory) at Heap.java:41". */
  public static String heading(Finding finding) {
    return finding.kind().title() + " (" + finding.kind().id() + ")" + where(finding);
  }

  /** Returns the kind, the place and the message. */
  public static String brief(Finding finding) {
    return finding.kind().id() + where(finding) + ": " + finding.message();
  }

  /** Returns "71.5 / 100". */
  public static String outOf(BigDecimal points, BigDecimal most) {
    return Decimals.plain(points) + " / " + Decimals.plain(most);
  }

  /** Returns "1 point" or "2.5 points". */
  public static String points(BigDecimal points) {
    return Decimals.plain(points) + (points.compareTo(BigDecimal.ONE) == 0 ? " point" : " points");
  }

  /** Returns a whole number with commas between the thousands. */
  public static String grouped(long number) {
    StringBuilder digits = new StringBuilder(Long.toString(number));
    for (int at = digits.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** Returns the main measures of a run by their labels, as far as the run has them. */
  public static Map<String, String> mainMeasures(RunRecord run) {
    Map<String, String> shown = new LinkedHashMap<>();
    BiConsumer<String, String> count =
        (name, label) ->
            measure(run, name).ifPresent(v -> shown.put(label, grouped(Math.round(v))));
    count.accept("operations", "operations");
    count.accept("granted", "granted");
    count.accept("refused", "refused");
    count.accept("peak-live-bytes", "peak live bytes");
    count.accept("footprint-bytes", "footprint bytes");
    measure(run, "utilisation")
        .ifPresent(share -> shown.put("utilisation", Decimals.plain(100 * share, 1) + "%"));
    count.accept("steps", "steps");
    measure(run, "steps-per-operation")
        .ifPresent(steps -> shown.put("steps per operation", Decimals.plain(steps, 1)));
    return shown;
  }

  /** Returns "Heap.java:41". */
  public static String place(SourceLocation location) {
    return location.file() + ":" + location.line();
  }

  /** Returns "next (line 29), called from find (line 56)", with the files if they differ. */
  public static String chain(List<Call> calls) {
    List<String> links = new ArrayList<>();
    for (Call call : calls.subList(0, Math.min(calls.size(), MAX_CALLS))) {
      boolean oneFile =
          calls.stream().allMatch(other -> other.location().path().equals(call.location().path()));
      links.add(
          call.method()
              + " ("
              + (oneFile ? "line " + call.location().line() : place(call.location()))
              + ")");
    }
    return String.join(", called from ", links) + (calls.size() > MAX_CALLS ? ", and so on" : "");
  }

  private static String where(Finding finding) {
    SourceLocation location = finding.location();
    return location == null ? "" : " at " + place(location);
  }

  private static Optional<Double> measure(RunRecord run, String name) {
    return Optional.ofNullable(run.measures().get(name));
  }
}
