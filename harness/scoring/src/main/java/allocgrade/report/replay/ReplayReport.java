package allocgrade.report.replay;

import allocgrade.finding.Finding;
import allocgrade.intake.SourceFile;
import allocgrade.observe.RunRecord;
import allocgrade.report.Json;
import allocgrade.report.Templates;
import allocgrade.report.model.RunModel;
import allocgrade.report.terminal.FindingText;
import allocgrade.report.terminal.HeapMap;
import allocgrade.report.terminal.Lines;
import allocgrade.report.text.Wording;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The outcome of {@code replay}. */
public final class ReplayReport {
  private static final int FORMAT = 1;
  private static final int MAX_PICTURES = 12;
  private static final int MAX_HOLE_MAPS = 50;

  private ReplayReport() {}

  /** Returns the heap map, the hole maps, the measures and the findings, safe to print. */
  public static String terminal(RunRecord run, List<SourceFile> sources) {
    Lines lines = new Lines();
    if (!run.pictures().isEmpty()) {
      HeapMap.draw(lines, run.pictures(), MAX_PICTURES);
      lines.blank();
    }
    holeMaps(lines, run.holeMaps());
    Wording.mainMeasures(run)
        .forEach((label, value) -> lines.add(String.format(Locale.ROOT, "%-21s%s", label, value)));
    StringBuilder text = new StringBuilder(lines.toString());
    run.findings()
        .forEach(finding -> text.append('\n').append(FindingText.plain(finding, sources)));
    return text.append(run.findings().isEmpty() ? "\nNo findings.\n" : "").toString();
  }

  /** Returns a self-contained page with the findings, the heap pictures and the charts. */
  public static String html(String title, RunRecord run, List<SourceFile> sources) {
    return Templates.render("replay.ftlh", RunModel.replay(title, run, sources));
  }

  /** Returns JSON in plain ASCII, in which a student's text cannot be a command to a CI runner. */
  public static String json(RunRecord run) {
    return Json.object(json -> fields(json, run)).replace("##[", "#\\u0023[");
  }

  private static void fields(JsonGenerator json, RunRecord run) throws IOException {
    json.enable(JsonWriteFeature.ESCAPE_NON_ASCII.mappedFeature());
    json.writeNumberField("format", FORMAT);
    json.writeNumberField("granted", count(run, "granted"));
    json.writeNumberField("refused", count(run, "refused"));
    json.writeNumberField("peakLiveBytes", count(run, "peak-live-bytes"));
    json.writeNumberField("footprintBytes", count(run, "footprint-bytes"));
    if (run.measures().containsKey("heap-bytes")) {
      json.writeNumberField("heapBytes", count(run, "heap-bytes"));
    }
    json.writeNumberField("steps", count(run, "steps"));
    json.writeArrayFieldStart("holeMaps");
    for (List<Integer> sizes : run.holeMaps()) {
      json.writeArray(sizes.stream().mapToInt(Integer::intValue).toArray(), 0, sizes.size());
    }
    json.writeEndArray();
    json.writeArrayFieldStart("findings");
    for (Finding finding : run.findings()) {
      json.writeStartObject();
      Json.findingFields(json, finding);
      json.writeEndObject();
    }
    json.writeEndArray();
    Json.measures(json, run);
  }

  private static long count(RunRecord run, String measure) {
    return Math.round(run.measures().getOrDefault(measure, 0.0));
  }

  private static void holeMaps(Lines lines, List<List<Integer>> maps) {
    for (int i = 0; i < Math.min(maps.size(), MAX_HOLE_MAPS); i++) {
      String sizes = maps.get(i).stream().map(String::valueOf).collect(Collectors.joining(" "));
      lines.paragraph("Hole map " + (i + 1) + ": ", sizes.isEmpty() ? "no holes" : sizes);
    }
    if (maps.size() > MAX_HOLE_MAPS) {
      lines.add("The JSON output has all " + maps.size() + " hole maps.");
    }
    if (!maps.isEmpty()) {
      lines.blank();
    }
  }
}
