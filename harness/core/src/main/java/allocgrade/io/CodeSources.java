package allocgrade.io;

import allocgrade.Internal;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;

/** Finds where classes were loaded from: the one jar, or a jar or folder for each module. */
@Internal
public final class CodeSources {
  private static final ClassValue<Path> PLACES =
      new ClassValue<>() {
        @Override
        protected Path computeValue(Class<?> type) {
          return find(type);
        }
      };

  private CodeSources() {}

  /** Returns the jars and folders that hold these classes, each once. */
  public static List<Path> of(List<Class<?>> types) {
    List<Path> places = new ArrayList<>();
    for (Class<?> type : types) {
      Path place = of(type);
      if (!places.contains(place)) {
        places.add(place);
      }
    }
    return List.copyOf(places);
  }

  public static Path of(Class<?> type) {
    return PLACES.get(type);
  }

  private static Path find(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    if (source == null || !source.getLocation().getProtocol().equals("file")) {
      throw new HarnessException(
          "cannot tell where allocgrade lies: " + type + " is in no jar or folder");
    }
    try {
      return Path.of(source.getLocation().toURI());
    } catch (URISyntaxException e) {
      return Path.of(source.getLocation().getPath());
    }
  }
}
