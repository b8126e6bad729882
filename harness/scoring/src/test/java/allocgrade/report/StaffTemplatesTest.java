package allocgrade.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allocgrade.intake.Student;
import allocgrade.io.AtomicFiles;
import allocgrade.io.InputException;
import allocgrade.score.Result;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StaffTemplatesTest {
  @TempDir Path rubric;
  @TempDir Path out;

  private void template(String name, String text) {
    AtomicFiles.write(rubric.resolve("templates").resolve(name), text);
  }

  private void report() {
    Result result = SampleResults.graded(new Student("ada", "=A, <b>", "", "", "", false), "x");
    Reports reports = new Reports(SampleResults.rubric(rubric));
    reports.writeSubmission(out, result);
    reports.writeClass(out, List.of(ClassEntry.of(result)), ClassNotes.NONE);
  }

  @Test
  void anOverrideCanWrapTheBuiltInTemplate() {
    template("report.ftlh", "<#include \"builtin/report.ftlh\">model ${modelVersion}");
    template("course.css", "h1 { color: teal }");
    report();

    assertThat(out.resolve("submissions/ada/report.html"))
        .content()
        .contains("Fix this first", "teal")
        .endsWith("model 1");
  }

  @Test
  void extraFilesAreEscapedAsTheirNamesAsk() {
    template("lib/name.ftl", "<#function of s><#return s.name></#function>");
    template(
        "student/mail.txt.ftl", "<#import \"/lib/name.ftl\" as name>${name.of(student)} ${score}");
    template("student/card.html.ftl", "${student.name}");
    template(
        "class/sheet.csv.ftl", "<#list handIns as h>${h.student.name},${h.points.use}</#list>");
    report();

    assertThat(out.resolve("submissions/ada/mail.txt")).hasContent("=A, <b> 47.5");
    assertThat(out.resolve("submissions/ada/card.html")).hasContent("=A, &lt;b&gt;");
    assertThat(out.resolve("sheet.csv")).hasContent("\"'=A, <b>\",25");
  }

  @Test
  void aTemplateSavedAsUtf16WithWindowsLineEndsGivesTheSameFile() {
    byte[] saved = "Grüße\r\n${score}\r\n".getBytes(StandardCharsets.UTF_16);
    AtomicFiles.write(rubric.resolve("templates/student/mail.txt.ftl"), saved);
    report();

    assertThat(out.resolve("submissions/ada/mail.txt"))
        .content(StandardCharsets.UTF_8)
        .isEqualTo("Grüße\n47.5\n");
  }

  @Test
  void templatesAreReadFromAJar() throws IOException {
    try (FileSystem jar =
        FileSystems.newFileSystem(out.resolve("r.jar"), Map.of("create", "true"))) {
      rubric = Files.createDirectories(jar.getPath("/lab/templates")).getParent();
      Files.writeString(rubric.resolve("templates/index.ftlh"), "${handIns?size} hand-in");
      report();
    }

    assertThat(out.resolve("index.html")).hasContent("1 hand-in");
  }

  @Test
  void aSyntaxErrorNamesItsFileAndLineBeforeAnythingIsGraded() {
    template("report.ftlh", "fine\n<#iff score>");

    assertThatThrownBy(() -> new Reports(SampleResults.rubric(rubric)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(rubric.resolve("templates/report.ftlh") + ":2: ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "${scoer}",
        "${student.class.name}",
        "${student?api.size()}",
        "${\"freemarker.template.utility.ObjectConstructor\"?new()(\"java.lang.String\")}",
        "<#include \"../../rubric.yaml\">",
        "<#include \"builtin/../report/Reports.class\" parse=false>"
      })
  void whatIsNotInTheModelIsAnErrorWithItsFileAndLine(String text) {
    template("student/x.txt.ftl", "fine\n" + text);

    assertThatThrownBy(this::report)
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(rubric.resolve("templates/student/x.txt.ftl") + ":2: ");
  }

  @ParameterizedTest
  @CsvSource({
    "reprot.ftlh, Did you mean 'report.ftlh'",
    "student/Result.json.ftl, writes result.json itself",
    "class/logo.png, name it NAME.ftl"
  })
  void aFileThatWouldDoNothingOrDoHarmIsRefused(String name, String message) {
    template(name, "");

    assertThatThrownBy(this::report)
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
