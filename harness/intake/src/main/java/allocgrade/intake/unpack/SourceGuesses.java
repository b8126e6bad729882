package allocgrade.intake.unpack;

import allocgrade.intake.SourceLanguage;
import allocgrade.intake.files.FileNames;
import java.util.regex.Pattern;

/** Quick guesses about source in any language. They choose which files count, and no more. */
public final class SourceGuesses {
  /** The definition of a function that returns a pointer, and has "alloc" in its name. */
  private static final Pattern C_ALLOCATOR =
      Pattern.compile("\\*\\s{0,40}\\w{0,40}alloc\\w{0,40}\\s{0,40}\\([^;{}]{0,300}\\{");

  /** What the labs call the file that students write. Nobody calls a student so. */
  private static final Pattern C_LAB_FILE =
      Pattern.compile("(?i)(mm|mem|memory|malloc|allocator|implicit|explicit)\\.c");

  private SourceGuesses() {}

  /** Tells whether a file seems to hold an allocator. One of no known language is taken as Java. */
  public static boolean holdsAllocator(String path, String text) {
    return holdsAllocator(SourceLanguage.ofFile(path).orElse(SourceLanguage.JAVA), text)
        || isNamedAsInALab(FileNames.lastSegment(path));
  }

  public static boolean isNamedAsInALab(String name) {
    return C_LAB_FILE.matcher(FileNames.withoutCopyNumber(name)).matches();
  }

  /** Tells source code from prose that speaks of it. */
  static boolean isAllocatorSource(SourceLanguage language, String text) {
    return holdsAllocator(language, text) && text.strip().endsWith("}");
  }

  private static boolean holdsAllocator(SourceLanguage language, String text) {
    return switch (language) {
      case JAVA -> JavaText.holdsAllocator(text);
      case C -> C_ALLOCATOR.matcher(text).find();
    };
  }
}
