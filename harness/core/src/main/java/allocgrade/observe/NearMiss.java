package allocgrade.observe;

import allocgrade.finding.SourceLocation;
import java.util.List;

/**
 * What the plan showed of a hand-in after one small edit. It is for staff alone, and it does not
 * say what the edit was.
 *
 * @param location the line that was edited
 */
public record NearMiss(SourceLocation location, List<RunRecord> runs) {}
