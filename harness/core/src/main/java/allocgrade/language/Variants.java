package allocgrade.language;

import allocgrade.Internal;
import java.util.BitSet;

/** One loaded copy of an {@link EditableCode}. */
@Internal
public interface Variants {
  LoadedSubject subject();

  /** Makes later runs behave as if this edit, and no other, had been made. */
  void select(Edit edit);

  /** Returns the points that a traced copy has reached since this was last asked. */
  BitSet takeReached();

  /** Returns how often the code has been loaded. Some code needs that for each run, and is slow. */
  int loads();
}
