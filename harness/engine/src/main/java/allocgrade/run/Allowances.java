package allocgrade.run;

import allocgrade.finding.Edge;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a run overlooks, because trials have shown it of the allocator.
 *
 * @param goodFit whether it rounds a request up to a size class before it searches, and so may pass
 *     over a hole that only just fits
 * @param avoided the edges whose sizes are not asked for
 * @param whenFull its wrong answer on a full memory, which then counts as a refusal
 */
record Allowances(boolean goodFit, Set<Edge> avoided, @Nullable WrongAnswer whenFull) {
  static final Allowances NONE = new Allowances(false, Set.of(), null);

  Allowances withGoodFit() {
    return new Allowances(true, avoided, whenFull);
  }
}
