package allocgrade.compile.choose;

import allocgrade.compile.source.DeclaredType;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells apart the copies of one file that browsers, desktops and course systems make. */
final class FileCopies {
  private static final Pattern NUMBERED = Pattern.compile("(?:-| ?\\(| )(\\d{1,6})\\)?$");

  private FileCopies() {}

  /**
   * Ranks a file as the source of a type: {@code Heap (2).java} above {@code Heap-1.java} above
   * {@code Heap.java} above {@code HeapOld.java}.
   */
  static int rank(DeclaredType declared) {
    String topLevelName = declared.type().nestedName().replaceFirst("\\..*", "");
    String stem = declared.file().stem();
    Matcher numbered = NUMBERED.matcher(stem);
    if (numbered.find() && stem.substring(0, numbered.start()).equals(topLevelName)) {
      return 1 + Integer.parseInt(numbered.group(1));
    }
    return stem.equals(topLevelName) ? 1 : 0;
  }

  /** Tells whether {@code newer} is the same class as {@code older}, in a file that ranks above. */
  static boolean supersedes(DeclaredType newer, DeclaredType older) {
    return newer.type().fullName().equals(older.type().fullName())
        && (newer.file().folder().equals(older.file().folder()) || rank(older) == 0)
        && rank(newer) > rank(older);
  }

  /** Tells whether two types have one name, and files that differ only in comments and spacing. */
  static boolean alike(DeclaredType one, DeclaredType other) {
    return one.type().fullName().equals(other.type().fullName())
        && one.file().source().essence().equals(other.file().source().essence());
  }
}
