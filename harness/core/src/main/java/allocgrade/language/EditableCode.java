package allocgrade.language;

import allocgrade.Internal;
import allocgrade.finding.SourceLocation;
import java.util.BitSet;
import java.util.List;

/**
 * A build that can be run with small edits, in search of the line at fault. Every list has an order
 * that depends on the sources alone.
 */
@Internal
public interface EditableCode {
  /** Returns the line of each point that a run may reach: stretches of code, and taken branches. */
  List<SourceLocation> points();

  /** Returns edits of the statements that stand at these points. */
  List<Edit> changes(BitSet points);

  /** Returns edits that each add a statement at one of these points. */
  List<Edit> additions(BitSet points);

  /** Returns edits that add the same statement as this one, at the other places of its method. */
  List<Edit> elsewhere(Edit addition);

  /** Loads the code as it is, but so that it notes the points that it reaches. */
  Variants traced();

  /** Loads the code once, with all of these edits ready to be switched on. */
  Variants load(List<Edit> edits);

  /** Returns an ordinary build of the code with one edit made. */
  Build build(Edit edit);
}
