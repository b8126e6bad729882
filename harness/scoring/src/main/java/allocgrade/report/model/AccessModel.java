package allocgrade.report.model;

import allocgrade.finding.Access;
import allocgrade.finding.Call;
import allocgrade.finding.Reproducer;
import allocgrade.finding.SourceLocation;
import allocgrade.finding.Suspect;
import allocgrade.intake.SourceFile;
import allocgrade.io.Decimals;
import allocgrade.report.picture.HeapStrip;
import allocgrade.report.text.SourceExcerpt;
import allocgrade.report.text.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The reads and writes of a reproducer, by operation, each with its source line. */
final class AccessModel {
  static final AccessModel NONE = new AccessModel(List.of(), List.of(), List.of());

  private final List<Access> accesses;
  private final List<Suspect> suspects;
  private final List<SourceFile> sources;

  /** Hundreds of accesses come from a few lines. */
  private final Map<String, String> codeByPlace = new HashMap<>();

  AccessModel(List<Access> accesses, List<Suspect> suspects, List<SourceFile> sources) {
    this.accesses = accesses;
    this.suspects = suspects;
    this.sources = sources;
  }

  /** Returns the accesses of the operation that a strip shows, or null if it made none. */
  @Nullable Map<String, Object> of(HeapStrip strip) {
    List<Access> own =
        accesses.stream()
            .filter(access -> access.operation() == strip.picture().operation())
            .toList();
    if (own.isEmpty()) {
      return null;
    }
    long reads = own.stream().filter(access -> access.kind() == Access.Kind.READ).count();
    long writes = own.stream().filter(access -> access.kind() == Access.Kind.WRITE).count();
    long switches = own.size() - reads - writes;
    String summary =
        own.size() == Reproducer.MAX_ACCESSES_PER_OPERATION
            ? "The last " + own.size() + " accesses"
            : Decimals.count(reads, "read")
                + ", "
                + Decimals.count(writes, "write")
                + (switches == 0 ? "" : ", " + Decimals.count(switches, "bank") + " switched");
    return Map.of(
        "summary", summary, "rows", own.stream().map(access -> row(access, strip)).toList());
  }

  private String codeAt(SourceLocation location) {
    return codeByPlace.computeIfAbsent(
        location.line() + " " + location.path(),
        place ->
            SourceExcerpt.around(location, sources, 0).stream()
                .findFirst()
                .map(SourceExcerpt.Line::text)
                .orElse(""));
  }

  private Map<String, Object> row(Access access, HeapStrip strip) {
    List<Call> calls = access.calls();
    return new ModelFields()
        .put("kind", access.kind().name().toLowerCase(Locale.ROOT))
        .put("bytes", access.bytes().describe())
        .put("content", access.content())
        .put("code", calls.isEmpty() ? "" : codeAt(calls.get(0).location()))
        .put("calls", Wording.chain(calls))
        .put(
            "suspected",
            !suspects.isEmpty()
                && calls.stream()
                    .anyMatch(call -> call.location().equals(suspects.get(0).location())))
        .put("memory", strip.memory())
        .put("path", strip.around(access.bytes()))
        .map();
  }
}
