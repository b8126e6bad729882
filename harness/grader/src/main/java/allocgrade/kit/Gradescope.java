package allocgrade.kit;

import allocgrade.io.AtomicFiles;
import allocgrade.io.Bundled;
import allocgrade.io.Decimals;
import allocgrade.io.HarnessException;
import allocgrade.io.InputException;
import allocgrade.report.ci.TestCase;
import allocgrade.report.ci.TestCase.Outcome;
import allocgrade.rubric.Rubric;
import allocgrade.score.CriterionResult;
import allocgrade.score.Result;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Gradescope's autograder zip, and the results.json that it must write. */
final class Gradescope implements Platform {
  @Override
  public String writeBundle(Rubric rubric, Path out) {
    if (Files.exists(out)) {
      throw new InputException(
          out + " exists already. Name a new zip file, such as autograder.zip.");
    }
    FileSet files =
        Autograder.files(rubric)
            .addScript("setup.sh", SetupFiles.fillIn("platforms/gradescope-setup.sh", rubric))
            .copyExecutable(
                "run_autograder",
                Bundled.with(Gradescope.class).path("platforms/gradescope-run.sh"));
    AtomicFiles.write(out, files.zip());
    return "Upload "
        + out
        + " as the assignment's autograder.\n"
        + "Leaderboard columns: "
        + String.join(", ", Leaderboard.names(rubric))
        + "\n";
  }

  @Override
  public String results(PlatformGrade grade) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      writeNumber(json, "score", grade.score());
      json.writeStringField("output", grade.overview());
      json.writeStringField("output_format", "text");
      json.writeStringField("test_output_format", "text");
      json.writeStringField("test_name_format", "text");
      json.writeStringField("stdout_visibility", "hidden");
      json.writeArrayFieldStart("tests");
      for (CriterionResult leaf : grade.shown().leaves()) {
        writeTest(json, leaf, grade.shown());
      }
      for (CriterionResult leaf : grade.hiddenCriteria()) {
        writeTest(json, leaf, grade.whole());
      }
      json.writeEndArray();
      writeLeaderboard(json, Leaderboard.of(grade.shown()));
      json.writeEndObject();
    } catch (IOException e) {
      throw new HarnessException("cannot write results.json: " + e.getMessage(), e);
    }
    return text + "\n";
  }

  private static void writeTest(JsonGenerator json, CriterionResult leaf, Result result)
      throws IOException {
    if (leaf.criterion().isLeftToStaff()) {
      return; // Staff mark these in Gradescope's own rubric.
    }
    TestCase test = TestCase.of(leaf, result);
    json.writeStartObject();
    json.writeStringField("name", test.name());
    writeNumber(json, "score", leaf.points());
    writeNumber(json, "max_score", leaf.criterion().points());
    json.writeStringField("status", test.outcome() == Outcome.PASSED ? "passed" : "failed");
    json.writeStringField("output", test.feedback());
    json.writeStringField("visibility", leaf.criterion().hidden() ? "hidden" : "visible");
    json.writeEndObject();
  }

  private static void writeLeaderboard(JsonGenerator json, List<Leaderboard.Cell> cells)
      throws IOException {
    json.writeArrayFieldStart("leaderboard");
    for (Leaderboard.Cell cell : cells) {
      BigDecimal value = cell.value();
      if (value != null) {
        json.writeStartObject();
        json.writeStringField("name", cell.name());
        writeNumber(json, "value", value);
        json.writeStringField("order", cell.higherIsBetter() ? "desc" : "asc");
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }

  private static void writeNumber(JsonGenerator json, String name, BigDecimal value)
      throws IOException {
    json.writeFieldName(name);
    json.writeNumber(Decimals.plain(value));
  }
}
