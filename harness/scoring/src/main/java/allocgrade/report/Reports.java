package allocgrade.report;

import allocgrade.Internal;
import allocgrade.finding.Finding;
import allocgrade.finding.Reproducer;
import allocgrade.intake.Student;
import allocgrade.io.Background;
import allocgrade.io.OutputNames;
import allocgrade.io.OwnFiles;
import allocgrade.report.model.SubmissionModel;
import allocgrade.report.text.TraceNames;
import allocgrade.rubric.Rubric;
import allocgrade.score.Result;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the output folder of one rubric. Thread-safe. */
@Internal
public final class Reports {
  private static final String STUDENT_PAGE = "report.ftlh";
  private static final String CLASS_PAGE = "index.ftlh";

  private final Rubric rubric;
  private final StaffTemplates staff;

  /** Null without staff templates, so that FreeMarker starts only once a page is wanted. */
  private final @Nullable Templates overridden;

  /**
   * Reads the rubric's own templates, if it has any.
   *
   * @throws InputException if one is misnamed or cannot be parsed, before anything is graded
   */
  public Reports(Rubric rubric) {
    this.rubric = rubric;
    staff = StaffTemplates.of(rubric);
    overridden = staff.texts().isEmpty() ? null : Templates.with(staff);
  }

  /** Starts loading the libraries and parsing the templates on another thread, and returns. */
  public static void warmUp() {
    // The task keeps a failure to itself: it happens again, and is reported, when a report is
    // written.
    Background.run("report-warm-up", new FutureTask<>(Reports::load, true));
  }

  /** Returns the folder that holds one hand-in's report, result and reproducers. */
  public static Path submissionFolder(Path outDir, Student student) {
    return outDir.resolve(OutputNames.SUBMISSIONS).resolve(student.id());
  }

  /** Returns the names of the files that each hand-in gets, apart from reproducers. */
  public List<String> submissionFiles() {
    return names(StaffTemplates.PER_STUDENT, OutputNames.REPORT, OutputNames.RESULT);
  }

  /** Returns the names of the files that the class gets. */
  public List<String> classFiles() {
    return names(StaffTemplates.PER_CLASS, OutputNames.CLASS_PAGE, OutputNames.GRADES);
  }

  /**
   * Writes a hand-in's page, result, reproducers and staff's files, and returns their checksums by
   * name.
   */
  public Map<String, Long> writeSubmission(Path outDir, Result result) {
    return writeSubmission(outDir, result, Map.of(), Drawn.nothing());
  }

  /** Does the same, with more fields in the templates' model. It uses and adds to {@code drawn}. */
  public Map<String, Long> writeSubmission(
      Path outDir, Result result, Map<String, ?> more, Drawn drawn) {
    Map<String, String> files = submissionTexts(result, more, drawn);
    OwnFiles own = OwnFiles.in(submissionFolder(outDir, result.student()));
    Map<String, Long> checksums = own.writeTexts(files);
    removeTracesExcept(own, files.keySet());
    return checksums;
  }

  /** Returns the texts of a hand-in's files by name, with more fields in the templates' model. */
  public Map<String, String> submissionTexts(Result result, Map<String, ?> more) {
    return submissionTexts(result, more, Drawn.nothing());
  }

  private Map<String, String> submissionTexts(Result result, Map<String, ?> more, Drawn drawn) {
    Map<String, Object> model = SubmissionModel.of(rubric, result);
    model.putAll(more);
    Map<String, String> files = traces(result.findings());
    files.putAll(extras(StaffTemplates.PER_STUDENT, model));
    files.put(OutputNames.REPORT, templates().fill(STUDENT_PAGE, model, drawn));
    files.put(OutputNames.RESULT, ResultJson.text(result, drawn));
    return files;
  }

  /** Removes the reproducers of findings that are gone. */
  public static void removeTracesExcept(OwnFiles own, Set<String> current) {
    own.delete(
        own.names().stream()
            .filter(name -> TraceNames.isOurs(name) && !current.contains(name))
            .toList());
  }

  /** Writes index.html, grades.csv and the staff's files for the class, in the order given. */
  public void writeClass(Path outDir, List<ClassEntry> entries, ClassNotes notes) {
    writeClass(outDir, entries, notes, Map.of());
  }

  /** Writes the class's files, with more reasons why hand-ins need a person, by id. */
  public void writeClass(
      Path outDir, List<ClassEntry> entries, ClassNotes notes, Map<String, String> attention) {
    writeClass(outDir, entries, notes, attention, Map.of());
  }

  /** Does the same, with more fields in the templates' model. */
  public void writeClass(
      Path outDir,
      List<ClassEntry> entries,
      ClassNotes notes,
      Map<String, String> attention,
      Map<String, ?> more) {
    Map<String, Object> model = ClassModel.of(rubric, entries, notes, attention);
    model.putAll(more);
    Map<String, String> files = extras(StaffTemplates.PER_CLASS, model);
    files.put(OutputNames.GRADES, GradesCsv.text(rubric, entries));
    files.put(OutputNames.CLASS_PAGE, templates().fill(CLASS_PAGE, model));
    OwnFiles.in(outDir).writeTexts(files);
  }

  private List<String> names(String prefix, String... builtIn) {
    return Stream.concat(
            Stream.of(builtIn), staff.extras(prefix).stream().map(StaffTemplates::outputName))
        .toList();
  }

  private Templates templates() {
    return overridden == null ? Templates.BUILT_IN : overridden;
  }

  private Map<String, String> extras(String prefix, Map<String, Object> model) {
    Map<String, String> files = new LinkedHashMap<>();
    for (String template : staff.extras(prefix)) {
      String name = StaffTemplates.outputName(template);
      String text = templates().fill(template, model);
      boolean spreadsheet = name.toLowerCase(Locale.ROOT).endsWith(".csv");
      files.put(name, spreadsheet ? Csv.markedForSpreadsheets(text) : text);
    }
    return files;
  }

  private static Map<String, String> traces(List<Finding> findings) {
    Map<String, String> files = new LinkedHashMap<>();
    for (int i = 0; i < findings.size(); i++) {
      Reproducer reproducer = findings.get(i).reproducer();
      if (reproducer != null) {
        files.put(TraceNames.of(findings, i), reproducer.trace());
      }
    }
    return files;
  }

  private static void load() {
    List.of(STUDENT_PAGE, "page.ftlh", "finding.ftlh", "pictures.ftlh", CLASS_PAGE)
        .forEach(Templates.BUILT_IN::parse);
    Json.object(json -> json.writeNumberField("format", 1));
    Csv.cell("");
  }
}
