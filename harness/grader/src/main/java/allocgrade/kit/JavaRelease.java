package allocgrade.kit;

import allocgrade.io.Bundled;
import allocgrade.io.TextFiles;
import allocgrade.rubric.Rubric;
import java.util.stream.IntStream;

/** Fills a rubric's Java level into the bundled files that choose a JDK. */
final class JavaRelease {
  private JavaRelease() {}

  /** Returns a bundled file, with {@code @RELEASE@} and {@code @JDK@} replaced. */
  static String fillIn(String bundled, Rubric rubric) {
    int release = rubric.plan().javaRelease();
    // Images and packages exist for long-term releases only.
    int jdk = IntStream.of(17, 21, 25).filter(lts -> lts >= release).findFirst().orElse(release);
    return TextFiles.read(Bundled.with(JavaRelease.class).path(bundled), "template", Long.MAX_VALUE)
        .text()
        .replace("@RELEASE@", Integer.toString(release))
        .replace("@JDK@", Integer.toString(jdk));
  }
}
