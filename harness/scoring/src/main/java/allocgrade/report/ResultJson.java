package allocgrade.report;

import allocgrade.Internal;
import allocgrade.finding.Finding;
import allocgrade.observe.RunRecord;
import allocgrade.report.text.Losses;
import allocgrade.report.text.TraceNames;
import allocgrade.score.CriterionResult;
import allocgrade.score.Result;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes result.json. It holds no times, host paths, JDK wording or student output. */
@Internal
public final class ResultJson {
  private static final int FORMAT = 1;
  private static final String RUNS = "runs";

  private final JsonGenerator json;
  private final Result result;

  private ResultJson(JsonGenerator json, Result result) {
    this.json = json;
    this.result = result;
  }

  public static String text(Result result) {
    return text(result, Drawn.nothing());
  }

  static String text(Result result, Drawn drawn) {
    String runs = drawn.find(RUNS);
    if (runs == null) {
      runs = drawn.add(RUNS, Json.object(json -> new ResultJson(json, result).runs()));
    }
    return Json.joined(Json.object(json -> new ResultJson(json, result).write()), runs);
  }

  private void write() throws IOException {
    json.writeNumberField("format", FORMAT);
    json.writeStringField("id", result.student().id());
    json.writeStringField("status", result.status().id());
    Json.decimal(json, "score", result.score());
    Json.decimal(json, "maxScore", result.maxScore());
    Json.decimal(json, "passMark", result.passMark());
    Json.decimal(json, "pendingPoints", Losses.pendingPoints(result));
    json.writeArrayFieldStart("criteria");
    leaves(result.criteria(), null);
    json.writeEndArray();
    adjustments();
    findings();
    json.writeArrayFieldStart("repairs");
    for (String repair : result.repairs()) {
      json.writeString(repair);
    }
    json.writeEndArray();
  }

  private void leaves(List<CriterionResult> criteria, @Nullable String group) throws IOException {
    for (CriterionResult each : criteria) {
      if (each.criterion().isGroup()) {
        leaves(each.children(), each.criterion().id());
      } else {
        leaf(each, group);
      }
    }
  }

  private void leaf(CriterionResult leaf, @Nullable String group) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", leaf.criterion().id());
    json.writeStringField("verdict", leaf.verdict().id());
    Json.decimal(json, "points", leaf.points());
    Json.decimal(json, "maxPoints", leaf.criterion().points());
    json.writeStringField("title", leaf.criterion().title());
    json.writeStringField("group", group);
    textIfAny("explanation", leaf.explanation());
    textIfAny("measured", leaf.measured());
    textIfAny("target", leaf.target());
    textIfAny("staffComment", leaf.staffComment());
    if (leaf.overridden()) {
      json.writeBooleanField("overridden", true);
    }
    if (leaf.criterion().hidden()) {
      json.writeBooleanField("hidden", true);
    }
    json.writeEndObject();
  }

  private void adjustments() throws IOException {
    json.writeArrayFieldStart("adjustments");
    for (Result.Adjustment adjustment : result.adjustments()) {
      json.writeStartObject();
      json.writeStringField("reason", adjustment.reason());
      Json.decimal(json, "points", adjustment.points());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void findings() throws IOException {
    List<Finding> findings = result.findings();
    json.writeArrayFieldStart("findings");
    for (int i = 0; i < findings.size(); i++) {
      json.writeStartObject();
      Json.findingFields(json, findings.get(i));
      if (findings.get(i).reproducer() != null) {
        json.writeStringField("reproducerFile", TraceNames.of(findings, i));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void runs() throws IOException {
    json.writeArrayFieldStart(RUNS);
    for (RunRecord run : result.observations().runs()) {
      Finding failure = run.failure();
      json.writeStartObject();
      json.writeStringField("id", run.probeId());
      json.writeStringField("failure", failure == null ? null : failure.kind().id());
      Json.measures(json, run);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void textIfAny(String name, String text) throws IOException {
    if (!text.isEmpty()) {
      json.writeStringField(name, text);
    }
  }
}
