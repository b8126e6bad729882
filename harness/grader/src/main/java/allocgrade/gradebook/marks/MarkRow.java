package allocgrade.gradebook.marks;

import java.nio.file.Path;

/** A filled row of a marks file, by its number as a spreadsheet shows it. */
public record MarkRow(Path file, int number, TypedMark mark) {}
