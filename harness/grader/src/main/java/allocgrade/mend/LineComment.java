package allocgrade.mend;

import allocgrade.finding.SourceLocation;

/** What staff wrote about one line of a student's source. */
public record LineComment(SourceLocation location, String text) {}
