package allocgrade.finding;

import java.util.Locale;

/** The kinds of finding. Courses and scripts rely on their ids. */
public enum FindingKind {
  BAD_ARCHIVE,
  COMPILE_ERROR,
  NO_ALLOCATOR,
  NOT_IMPLEMENTED,
  OVERLAP,
  OUT_OF_BOUNDS,
  MISALIGNED,
  PAYLOAD_OVERWRITTEN,
  REALLOC_LOST_DATA,
  BAD_SIZE_ACCEPTED,
  UNINITIALISED_READ,
  NO_COALESCING,
  LOST_MEMORY,
  WRONG_HOLES,
  WRONG_FRAGMENT_COUNT,
  WRONG_IS_ALLOCATED,
  WRONG_POLICY,
  SIDE_STATE,
  INACTIVE_BANK,
  BANK_MISUSE,
  NO_BANK_REUSE,
  EXCEPTION,
  STEP_LIMIT,
  MEMORY_LIMIT,
  TIME_LIMIT,
  FORBIDDEN_API;

  /** Returns the name in rubrics and results, such as {@code out-of-bounds}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
