package allocgrade.gradebook;

import java.nio.file.Path;
import java.util.List;

/**
 * What filling a gradebook came to.
 *
 * @param file the filled copy
 * @param scores how many were written
 * @param remarks what staff should look at before they upload it
 */
public record Filled(Path file, String lms, String column, int scores, List<Remark> remarks) {

  /** A sentence, and the students or rows that it is about, if any. */
  public record Remark(String text, List<String> items) {}
}
