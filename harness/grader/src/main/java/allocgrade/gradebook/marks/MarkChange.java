package allocgrade.gradebook.marks;

/**
 * A change to one mark.
 *
 * @param target a criterion's id, or what else a row can have in that column
 * @param before the mark as the person who changed it saw it
 */
public record MarkChange(String student, String target, TypedMark before, TypedMark after) {}
