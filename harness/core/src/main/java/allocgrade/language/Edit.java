package allocgrade.language;

import allocgrade.Internal;
import allocgrade.finding.SourceLocation;

/**
 * One small change of a hand-in's code, which might undo a bug. Students are never told of it.
 *
 * @param id by which the {@link EditableCode} that offered it knows it
 * @param point the index of the {@linkplain EditableCode#points point} that a run must reach for
 *     the edit to matter
 * @param likelihood how plausible it is among the edits of its kind, from 0 to 1
 */
@Internal
public record Edit(int id, Kind kind, SourceLocation location, int point, double likelihood) {
  /** The mistake that an edit would undo. */
  public enum Kind {
    /** Such as {@code <} for {@code <=}. */
    COMPARISON,
    /** A test that should not be there. */
    CONDITION,
    CONSTANT,
    OPERATOR,
    /** The wrong variable, field, method or expression. */
    NAME,
    /** A value that lacks a term, a mask or a conversion. */
    TERM,
    /** A test is missing on the line or before it. */
    GUARD,
    /** A statement that should not be there. */
    EXTRA,
    /** Statements in the wrong order. */
    ORDER,
    /** A statement is missing next to the line. */
    MISSING
  }
}
