package allocgrade.c.runtime;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;

/** The rules that only C can break. */
public final class CRules {
  private static final String VALID = "A pointer must point into the heap or at a variable.";
  private static final String RETURNS = "A call must return, not crash.";

  static final Rule NOT_NULL =
      new Rule(
          FindingKind.OUT_OF_BOUNDS,
          VALID,
          "Look for the end of a list, a search that found nothing, a refusal that was not"
              + " checked, or a pointer that was never given a value.");
  static final Rule NOT_WILD =
      new Rule(
          FindingKind.OUT_OF_BOUNDS,
          VALID,
          "Where did the pointer come from? Look for a variable that was never given a value, a"
              + " size or a payload that was read as a link, or a pointer that was kept in an int.");
  static final Rule IN_HEAP =
      new Rule(
          FindingKind.OUT_OF_BOUNDS,
          "Every access must lie inside the part of the heap that you were given.",
          "Check the first and the last block, which lack a neighbour. Adding 1 to a pointer moves"
              + " it by the size of what it points to, not by one byte.");
  public static final Rule BLOCKS_IN_HEAP =
      new Rule(
          FindingKind.OUT_OF_BOUNDS,
          "Every block must lie inside the heap.",
          "To refuse a request, return NULL, not -1. Check that every way through the function"
              + " returns a pointer that was given a value.");
  static final Rule KEEP_CONSTANTS =
      new Rule(
          FindingKind.OUT_OF_BOUNDS,
          "Constants and string literals must not be written to.",
          "Look for a negative index into a global array.");
  static final Rule COPY_APART =
      new Rule(
          FindingKind.EXCEPTION,
          "The two ranges of memcpy must not overlap.",
          "Use memmove when a block grows into the neighbour before it.");
  static final Rule ASSERTIONS_HOLD =
      new Rule(
          FindingKind.EXCEPTION,
          RETURNS,
          "To refuse a request, return NULL. If this is a check of your own, find out what made it"
              + " fail.");
  public static final Rule NO_DIVISION_BY_ZERO =
      new Rule(
          FindingKind.EXCEPTION,
          RETURNS,
          "Think of the edges: a size of 0, an empty list, and a counter that starts at 0.");
  static final Rule CALL_AS_DEFINED =
      new Rule(
          FindingKind.EXCEPTION,
          "A function must be called with the types that it is defined with.",
          "Declare each function before its first use, exactly as it is defined, and keep the"
              + " types that the assignment gives.");
  static final Rule NO_EXIT =
      new Rule(
          FindingKind.FORBIDDEN_API,
          "An allocator must not end the program.",
          "To refuse a request, return NULL. If this is a check of your own, find out what made it"
              + " fail.");
  static final Rule OWN_HEAP_ONLY =
      new Rule(
          FindingKind.FORBIDDEN_API,
          "An allocator must not get memory from the C library or the system.",
          "Keep your bookkeeping inside the heap that the assignment gives you, and call your own"
              + " functions by their full names.");
  static final Rule LIBRARY_ONLY =
      new Rule(
          FindingKind.FORBIDDEN_API,
          "An allocator may use the C library only to print, calculate, and work on bytes.",
          "Files, input and other processes are not available. Move such code to your tests.");
  private static final Rule IMPLEMENT =
      new Rule(
          FindingKind.NOT_IMPLEMENTED,
          "A function that the assignment asks for must be implemented.",
          "Define it with exactly the name and types of the starter, and without static.");
  public static final Rule STACK_FITS =
      new Rule(
          FindingKind.STEP_LIMIT,
          "Calls and their variables must fit on the stack.",
          "Look for recursion that does not end, or for a very large local array.");

  private CRules() {}

  /** Returns the finding for a function that is called but that the student did not write. */
  public static Finding notImplemented(String function) {
    return IMPLEMENT.broken(function + " is not implemented.", "a working " + function, "none");
  }

  public static Finding stackOverflow() {
    return STACK_FITS.broken(
        "The stack overflowed.", "calls and variables that fit on the stack", "a stack overflow");
  }
}
