package allocgrade.report.terminal;

import java.io.File;
import java.util.regex.Pattern;

/** Quotes an argument of a command that the user is to copy. */
public final class ShellWord {
  private static final Pattern PLAIN_IN_SH = Pattern.compile("[\\p{L}\\p{N}_./:=@%+,-]+");
  private static final Pattern PLAIN_IN_CMD = Pattern.compile("[\\p{L}\\p{N}_./:+\\\\-]+");

  private ShellWord() {}

  /** Returns the word as this system's shell needs it. */
  public static String of(String word) {
    return File.separatorChar == '\\' ? forCmd(word) : forSh(word);
  }

  static String forSh(String word) {
    return PLAIN_IN_SH.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** No path on Windows holds a double quote. A last backslash would escape the closing one. */
  static String forCmd(String word) {
    return PLAIN_IN_CMD.matcher(word).matches()
        ? word
        : '"' + word + (word.endsWith("\\") ? "\\" : "") + '"';
  }
}
