package allocgrade.report;

import allocgrade.io.Folders;
import allocgrade.io.InputException;
import allocgrade.io.Names;
import allocgrade.io.OutputNames;
import allocgrade.io.TextFiles;
import allocgrade.report.text.TraceNames;
import allocgrade.rubric.Rubric;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The files in a rubric's {@code templates} folder.
 *
 * @param texts by path within that folder, with forward slashes, sorted
 */
record StaffTemplates(Path folder, Map<String, String> texts) {
  static final StaffTemplates NONE = new StaffTemplates(Path.of(""), Map.of());
  static final String PER_STUDENT = "student/";
  static final String PER_CLASS = "class/";

  private static final String SHARED = "lib/";
  private static final int MAX_BYTES = 1 << 20;
  private static final Pattern TEMPLATE_SUFFIX = Pattern.compile("(?i)\\.ftl[hx]?$");
  private static final Pattern LITTER =
      Pattern.compile("(?i)(.*/)?(\\..*|.*~|.*\\.bak|thumbs\\.db|desktop\\.ini|readme(\\.\\w+)?)");
  private static final List<String> OVERRIDABLE =
      List.of(
          "report.ftlh",
          "index.ftlh",
          "page.ftlh",
          "finding.ftlh",
          "pictures.ftlh",
          "style.css",
          "course.css",
          "index.js",
          "report.js");

  /** Reads the folder, if there is one, and refuses a file that would have no effect. */
  static StaffTemplates of(Rubric rubric) {
    Path folder = rubric.folder().resolve("templates");
    Map<String, String> texts = new TreeMap<>();
    Folders.filesUnder(folder)
        .forEach(
            (name, file) -> {
              if (!LITTER.matcher(name).matches()) {
                checkName(file, name);
                texts.put(name, TextFiles.read(file, "template", MAX_BYTES).text());
              }
            });
    return new StaffTemplates(folder, texts);
  }

  /** Returns the names of the templates under {@link #PER_STUDENT} or {@link #PER_CLASS}. */
  List<String> extras(String prefix) {
    return texts.keySet().stream().filter(name -> name.startsWith(prefix)).toList();
  }

  static boolean isTemplate(String name) {
    return TEMPLATE_SUFFIX.matcher(name).find();
  }

  /** Returns {@code feedback.md} for {@code student/feedback.md.ftl}. */
  static String outputName(String name) {
    return TEMPLATE_SUFFIX.matcher(name.substring(name.indexOf('/') + 1)).replaceFirst("");
  }

  private static void checkName(Path file, String name) {
    if (name.startsWith(PER_STUDENT) || name.startsWith(PER_CLASS)) {
      checkExtra(file, name);
    } else if (!name.startsWith(SHARED) && !OVERRIDABLE.contains(name)) {
      throw new InputException(
          file
              + ": "
              + Names.unknown("template", name, OVERRIDABLE)
              + " Files of your own go in templates/student, templates/class or templates/lib.");
    }
  }

  private static void checkExtra(Path file, String name) {
    String output = outputName(name).toLowerCase(Locale.ROOT);
    if (!isTemplate(name) || output.contains("/")) {
      throw new InputException(
          file + ": name it NAME.ftl, directly in templates/student or templates/class.");
    }
    if (OutputNames.RESERVED.contains(output) || TraceNames.isOurs(output)) {
      throw new InputException(
          file
              + ": allocgrade writes "
              + output
              + " itself. Choose another name, or override report.ftlh or index.ftlh.");
    }
  }
}
