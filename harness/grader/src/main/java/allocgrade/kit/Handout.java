package allocgrade.kit;

import allocgrade.c.compile.Spi;
import allocgrade.intake.SourceFile;
import allocgrade.intake.files.JunkFiles;
import allocgrade.io.Bundled;
import allocgrade.io.InputException;
import allocgrade.io.TextFiles;
import allocgrade.rubric.Basis;
import allocgrade.rubric.Criterion;
import allocgrade.rubric.Rubric;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The student kit: a repository that works as soon as it is cloned. */
public final class Handout {
  static final String IGNORE_TEXT = "This folder is not part of the hand-in.\n";
  static final String ASSIGNMENT = "assignment.md";

  private static final String SOURCES = "src/main/java/";
  private static final String SPI = SOURCES + "allocgrade/spi";
  private static final long MAX_ASSIGNMENT_BYTES = 10 << 20;
  private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([\\w.]+)\\s*;");

  /** Each file's path in the kit, and its bundled name; build tools drop names like .gitignore. */
  private static final Map<String, String> BUNDLED_FILES =
      Map.of(
          "allocgrade.cmd", "launchers/allocgrade.cmd",
          ".gitignore", "kit/gitignore",
          ".gitattributes", "kit/gitattributes",
          ".github/workflows/check.yml", "kit/github-workflow.yml",
          ".gitlab-ci.yml", "kit/gitlab-ci.yml");

  private Handout() {}

  /**
   * Writes the kit for a rubric.
   *
   * @throws InputException if the folder is not empty, or the rubric has no assignment text
   */
  public static void write(Rubric rubric, Path folder) {
    FileSet kit = StudentJar.files().add(ASSIGNMENT, assignment(rubric));
    kit.addFolder(Installation.RUBRIC, RubricCopy.publicPart(rubric));
    BUNDLED_FILES.forEach((path, bundled) -> kit.add(path, SetupFiles.fillIn(bundled, rubric)));
    markNotTheirs(kit, "lib", Installation.RUBRIC);
    switch (rubric.language()) {
      case JAVA -> addJavaProject(kit, rubric);
      case C -> addCProject(kit, rubric);
    }
    kit.writeNew(folder);
  }

  private static void addJavaProject(FileSet kit, Rubric rubric) {
    kit.add(guideName(rubric), SetupFiles.fillIn("kit/README.md", rubric));
    kit.add("pom.xml", SetupFiles.fillIn("kit/pom.xml", rubric));
    kit.add("src/test/java/GradeTest.java", SetupFiles.fillIn("kit/GradeTest.java", rubric));
    for (String name : Bundled.with(Handout.class).list("spi")) {
      kit.copy(SPI + "/" + name, Bundled.with(Handout.class).path("spi/" + name));
    }
    for (SourceFile source : rubric.starter()) {
      kit.add(SOURCES + pathInPackage(source), source.text());
    }
    markNotTheirs(kit, SPI, "src/test");
  }

  private static void addCProject(FileSet kit, Rubric rubric) {
    kit.add(guideName(rubric), SetupFiles.fillIn("kit/README-c.md", rubric));
    kit.add("lib/" + Spi.HEADER, Spi.header().text());
    rubric.starter().forEach(source -> kit.add(source.path(), source.text()));
  }

  private static void markNotTheirs(FileSet kit, String... folders) {
    for (String folder : folders) {
      kit.add(folder + "/" + JunkFiles.IGNORE_MARKER, IGNORE_TEXT);
    }
  }

  /** Our own README must not earn the points for one that students are asked to write. */
  static String guideName(Rubric rubric) {
    for (Criterion leaf : rubric.leaves()) {
      if (leaf.basis() instanceof Basis.RequiredFiles required
          && required.names().stream().anyMatch(name -> name.matches("(?i)readme.*"))) {
        return "KIT.md";
      }
    }
    return "README.md";
  }

  private static String assignment(Rubric rubric) {
    Path file = rubric.folder().resolve(ASSIGNMENT);
    if (!Files.exists(file)) {
      throw new InputException(
          "a kit needs the assignment's text. Write it in " + file + ", beside the rubric.");
    }
    return TextFiles.read(file, "assignment", MAX_ASSIGNMENT_BYTES).text();
  }

  /** IDEs want a source file in the folder that its package names. */
  private static String pathInPackage(SourceFile source) {
    String name = source.path().substring(source.path().lastIndexOf('/') + 1);
    Matcher declared = PACKAGE.matcher(source.text());
    return declared.find() ? declared.group(1).replace('.', '/') + "/" + name : name;
  }
}
