package allocgrade.kit;

import allocgrade.intake.SourceLanguage;
import allocgrade.io.Bundled;
import allocgrade.io.TextFiles;
import allocgrade.rubric.Rubric;
import java.util.stream.IntStream;

/** Fills what a rubric needs into the bundled files that choose a JDK and install programs. */
final class SetupFiles {
  private SetupFiles() {}

  /**
   * Returns a bundled file, with {@code @RELEASE@} and {@code @JDK@} replaced. A line that starts
   * with {@code #C#} is kept only for a rubric in C.
   */
  static String fillIn(String bundled, Rubric rubric) {
    int release = rubric.plan().javaRelease();
    // Images and packages exist for long-term releases only.
    int jdk = IntStream.of(17, 21, 25).filter(lts -> lts >= release).findFirst().orElse(release);
    return TextFiles.read(Bundled.with(SetupFiles.class).path(bundled), "template", Long.MAX_VALUE)
        .text()
        .replaceAll("(?m)^#C#(.*\\R)", rubric.language() == SourceLanguage.C ? "$1" : "")
        .replace("@RELEASE@", Integer.toString(release))
        .replace("@JDK@", Integer.toString(jdk));
  }
}
