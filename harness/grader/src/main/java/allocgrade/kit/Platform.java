package allocgrade.kit;

import allocgrade.io.InputException;
import allocgrade.io.Names;
import allocgrade.rubric.Rubric;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** A service that runs the grader on each hand-in that students upload. */
public interface Platform {
  /** Returns the platform that the command line names. */
  static Platform named(String name) {
    Map<String, Platform> all =
        new TreeMap<>(Map.of("autolab", new Autolab(), "gradescope", new Gradescope()));
    Platform platform = all.get(name.toLowerCase(Locale.ROOT));
    if (platform == null) {
      throw new InputException(Names.unknown("platform", name, all.keySet()));
    }
    return platform;
  }

  /** Writes what staff upload, and returns what they must do next. It overwrites nothing. */
  String writeBundle(Rubric rubric, Path out);

  /** Returns a grade in the form that the platform reads. */
  String results(PlatformGrade grade);
}
