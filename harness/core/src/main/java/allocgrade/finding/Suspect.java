package allocgrade.finding;

/**
 * A line to look at first. It is a guess from evidence, where a finding's own location is a fact.
 *
 * @param reason what speaks for this line, in words that a student can check
 */
public record Suspect(SourceLocation location, String reason) {}
