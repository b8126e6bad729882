package allocgrade.compile.choose;

import allocgrade.compile.source.DeclaredType;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells apart the copies of one file that browsers, desktops and course systems make. */
final class FileCopies {
  private static final Pattern NUMBERED = Pattern.compile("(?:-| ?\\(| )(\\d{1,6})\\)?$");

  private static final Comparator<String> SHORTEST_FIRST =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private FileCopies() {}

  /**
   * Ranks a file as the source of a type: {@code Heap (2).java} above {@code Heap-1.java} above
   * {@code Heap.java} above {@code HeapOld.java}.
   */
  static int rank(DeclaredType declared) {
    String topLevelName = declared.type().nestedName().replaceFirst("\\..*", "");
    String stem = declared.file().source().stem();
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

  /** Tells whether a file says what one with a shorter path does, comments and spacing aside. */
  static boolean repeats(DeclaredType copy, DeclaredType original) {
    return copy.type().fullName().equals(original.type().fullName())
        && SHORTEST_FIRST.compare(original.file().path(), copy.file().path()) < 0
        && !supersedes(copy, original)
        && copy.file().source().compactCode().equals(original.file().source().compactCode());
  }
}
