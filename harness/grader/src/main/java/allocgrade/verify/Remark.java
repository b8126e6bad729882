package allocgrade.verify;

import java.util.List;

/**
 * One thing that trying a rubric showed.
 *
 * @param details what to do about it, or the cases behind it
 */
public record Remark(Level level, String sentence, List<String> details) {
  /** Only a failure keeps a rubric from being verified. */
  public enum Level {
    OK,
    NOTE,
    FAILED
  }

  static Remark of(Level level, String sentence, String... details) {
    return new Remark(level, sentence, List.of(details));
  }
}
