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

  /** Returns a heading, such as "Memory is lost". */
  public String title() {
    return switch (this) {
      case BAD_ARCHIVE -> "The hand-in cannot be opened";
      case COMPILE_ERROR -> "The code does not compile";
      case NO_ALLOCATOR -> "No allocator to grade";
      case NOT_IMPLEMENTED -> "A required part is not implemented";
      case OVERLAP -> "A block overlaps space in use";
      case OUT_OF_BOUNDS -> "An address is out of bounds";
      case MISALIGNED -> "A block is misaligned";
      case PAYLOAD_OVERWRITTEN -> "A live block is overwritten";
      case REALLOC_LOST_DATA -> "Reallocating loses data";
      case BAD_SIZE_ACCEPTED -> "An impossible size is granted";
      case UNINITIALISED_READ -> "Undefined bytes are read";
      case NO_COALESCING -> "Free neighbours are not merged";
      case LOST_MEMORY -> "Memory is lost";
      case WRONG_HOLES -> "The list of holes is wrong";
      case WRONG_FRAGMENT_COUNT -> "The fragment count is wrong";
      case WRONG_IS_ALLOCATED -> "The test for a live block gives a wrong answer";
      case WRONG_POLICY -> "A block is placed against the policy";
      case SIDE_STATE -> "Too much state outside the memory";
      case INACTIVE_BANK -> "An inactive bank is used";
      case BANK_MISUSE -> "A bank is switched wrongly";
      case NO_BANK_REUSE -> "Banks are wasted";
      case EXCEPTION -> "The allocator crashes";
      case STEP_LIMIT -> "The allocator takes too many steps";
      case MEMORY_LIMIT -> "The allocator fills the Java heap";
      case TIME_LIMIT -> "The allocator runs out of time";
      case FORBIDDEN_API -> "A call is not allowed";
    };
  }
}
