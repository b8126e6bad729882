package allocgrade.report;

import allocgrade.intake.Unused;
import java.util.List;

/**
 * What the class page says of the download itself.
 *
 * @param layout the name of the layout that was seen, or empty
 * @param unused the inputs that were not graded
 */
public record ClassNotes(String layout, List<Unused> unused) {
  public static final ClassNotes NONE = new ClassNotes("", List.of());
}
