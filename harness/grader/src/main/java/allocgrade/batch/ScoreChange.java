package allocgrade.batch;

/**
 * A score that differs from the last run's. Each side is a number, or words for the lack of one.
 */
public record ScoreChange(String id, String before, String after) {}
