package allocgrade.kit;

import allocgrade.io.CodeSources;
import allocgrade.io.HarnessException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Where this copy of the product lies. */
public final class Installation {
  /** The jar's place in a distribution, kit or bundle; the launchers look there too. */
  static final String JAR = "lib/allocgrade.jar";

  /** The rubric's folder in a kit or bundle. */
  static final String RUBRIC = "rubric";

  private Installation() {}

  /** Returns the folder of the kit's rubric, if this is the checker in a student kit. */
  public static Optional<Path> kitRubric() {
    Path code = CodeSources.of(Installation.class);
    return Optional.of(code)
        .filter(jar -> jar.endsWith(JAR))
        .map(jar -> jar.resolveSibling("../" + RUBRIC).normalize())
        .filter(Files::isDirectory);
  }

  /** Returns the runnable jar that this class was loaded from. */
  static Path jar() {
    Path code = CodeSources.of(Installation.class);
    if (!Files.isRegularFile(code)) {
      throw new HarnessException(
          "kits and bundles hold a copy of allocgrade.jar, but this is running from the classes in "
              + code
              + ". Use the allocgrade launcher.");
    }
    return code;
  }
}
