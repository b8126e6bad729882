package allocgrade.machine;

import allocgrade.finding.Access;
import allocgrade.finding.ByteRange;
import org.jspecify.annotations.Nullable;

/** Hears of every access, from within it and before it is checked. */
public interface AccessListener {
  /** The value is that of a write of up to eight bytes; a copy has none. */
  void accessing(Access.Kind kind, ByteRange bytes, @Nullable Long value);
}
