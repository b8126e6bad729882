package allocgrade.c.compile;

import java.util.Locale;

/** Tells C files by their paths, in any letter case. */
final class FileNames {
  private FileNames() {}

  static boolean isCode(String path) {
    return path.toLowerCase(Locale.ROOT).endsWith(".c");
  }

  static boolean isHeader(String path) {
    return path.toLowerCase(Locale.ROOT).endsWith(".h");
  }

  static boolean sameName(String path, String other) {
    return name(path).equalsIgnoreCase(name(other));
  }

  static String name(String path) {
    return path.substring(folder(path).length());
  }

  /** Returns all up to and with the last slash. */
  static String folder(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }
}
