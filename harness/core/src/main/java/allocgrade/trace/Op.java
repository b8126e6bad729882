package allocgrade.trace;

/**
 * The kinds of operation. Those that demand something hold only where the run itself has shown the
 * demand to be fair, {@code A}, {@code R} and {@code fits} aside, so a correct allocator passes any
 * trace of them.
 */
public enum Op {
  /** Allocates; a refusal is allowed. */
  ALLOCATE("a", Operands.NEW_ID_AND_SIZE),
  /** Allocates; it must be granted. */
  MUST_ALLOCATE("A", Operands.NEW_ID_AND_SIZE),
  REALLOCATE("r", Operands.ID_AND_SIZE),
  MUST_REALLOCATE("R", Operands.ID_AND_SIZE),
  FREE("f", Operands.ID),
  /** Frees the first block if the second is live. */
  FREE_IF("f-if", Operands.TWO_IDS),
  /** Uses a block, which takes one tick. */
  TOUCH("t", Operands.ID),
  /** Records and checks the hole map. */
  HOLE_MAP("m", Operands.NONE),
  /** Checks the hole map, then allocates the size of its largest hole plus the value. */
  LARGEST_HOLE("h", Operands.NEW_ID_AND_NUMBER),
  /** Checks {@code countFragments} at the sizes around those of the holes. */
  COUNT_FRAGMENTS("c", Operands.NONE),
  /** Checks {@code isAllocated} at the value's offset from where a block is or was. */
  QUERY("q", Operands.ID_AND_NUMBER),
  /** Checks {@code isAllocated} at an address. */
  QUERY_ADDRESS("q-at", Operands.NUMBER),
  /** Allocates; it must be granted if the allocator has shown room for it, and got that back. */
  AGAIN("again", Operands.NEW_ID_AND_SIZE),
  /** Allocates; it must be granted if freed neighbours together make room for it. */
  MERGED("merged", Operands.NEW_ID_AND_SIZE),
  /** Calls {@code usePolicy}; the value is the policy's ordinal. */
  POLICY("policy", Operands.POLICY),
  /** Checks that rounds of one small block took fewer activations than allocations. */
  BANKS_REUSED("banks-reused", Operands.NONE),
  /** Checks that some of the small live blocks share a bank. */
  BANKS_SHARED("banks-shared", Operands.NONE),
  /** Lets the allocator idle, then checks that most emptied banks are off. */
  BANKS_OFF("banks-off", Operands.NONE),
  /** As {@link #AGAIN}, but if the size is refused, a third of it will do. */
  REUSED("reused", Operands.NEW_ID_AND_SIZE),
  /**
   * Allocates; it must be granted if a gap between live blocks holds it. For labs without headers.
   */
  FITS("fits", Operands.NEW_ID_AND_SIZE),
  /** From here on, first fit may follow the order of a free list in place of addresses. */
  LIST_ORDER("list-order", Operands.NONE),
  /**
   * Checks {@code countFragments} against the gaps between live blocks. For labs that merge at once
   * and have no {@code holes()}.
   */
  COUNT_GAPS("count-gaps", Operands.NONE);

  /** What follows the operation's word on its line. */
  public enum Operands {
    NONE(""),
    ID(" ID"),
    NEW_ID_AND_SIZE(" ID SIZE"),
    ID_AND_SIZE(" ID SIZE"),
    NEW_ID_AND_NUMBER(" ID EXTRA"),
    ID_AND_NUMBER(" ID OFFSET"),
    TWO_IDS(" ID OTHER"),
    NUMBER(" ADDRESS"),
    POLICY(" NAME");

    private final String usage;

    Operands(String usage) {
      this.usage = usage;
    }
  }

  private static final Op[] ALL = values();

  private final String word;
  private final Operands operands;

  Op(String word, Operands operands) {
    this.word = word;
    this.operands = operands;
  }

  /** Returns the operation with this code. */
  public static Op of(int code) {
    return ALL[code];
  }

  /** Returns the operation's number in a packed trace, which is never stored for long. */
  @SuppressWarnings("EnumOrdinal")
  public int code() {
    return ordinal();
  }

  public String word() {
    return word;
  }

  public Operands operands() {
    return operands;
  }

  /** Returns the form of its line, such as {@code a ID SIZE}. */
  public String usage() {
    return word + operands.usage;
  }

  public boolean hasId() {
    return operands != Operands.NONE && operands != Operands.NUMBER && operands != Operands.POLICY;
  }

  public boolean hasValue() {
    return operands != Operands.NONE && operands != Operands.ID;
  }

  /** Tells whether it asks for a new block. */
  public boolean allocates() {
    return operands == Operands.NEW_ID_AND_SIZE || operands == Operands.NEW_ID_AND_NUMBER;
  }

  /** Tells whether its value is a size in bytes. */
  public boolean hasSize() {
    return operands == Operands.NEW_ID_AND_SIZE || operands == Operands.ID_AND_SIZE;
  }
}
