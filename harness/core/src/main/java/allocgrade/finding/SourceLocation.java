package allocgrade.finding;

/**
 * A line of student code.
 *
 * @param path the source file's path within the hand-in, with forward slashes
 * @param line counted from 1
 */
public record SourceLocation(String path, int line) {
  /** Returns the file's name without its folders. */
  public String file() {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
