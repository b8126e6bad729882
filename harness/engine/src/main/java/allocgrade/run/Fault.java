package allocgrade.run;

import allocgrade.finding.ByteRange;
import allocgrade.finding.Finding;
import org.jspecify.annotations.Nullable;

/**
 * A finding, with its place in the run.
 *
 * @param operation the number of the operation that showed it, from 1; 0 stands for {@code init}
 * @param offence the bytes that it is about, if any
 */
public record Fault(Finding finding, int operation, @Nullable ByteRange offence) {}
