package allocgrade.c.compile;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;
import java.util.Set;

/** The findings that keep a C hand-in from being run. */
final class Blockers {
  private static final Rule COMPILES =
      new Rule(
          FindingKind.COMPILE_ERROR,
          "The allocator must compile and link as C11, with GNU extensions but no assembly.",
          "Mend the first error first: later ones often follow from it.");
  private static final Rule ONE_ALLOCATOR =
      new Rule(
          FindingKind.NO_ALLOCATOR,
          "A hand-in must define the functions that the assignment asks for, once.",
          "Check that you packed the right .c file, and no earlier attempts.");

  private Blockers() {}

  static Finding compileError(String message) {
    return COMPILES.broken(message, "code that compiles", "a compile error");
  }

  static Finding undefined(String name) {
    return COMPILES.broken(
        name + " is used, but is defined neither in the hand-in nor in the grader's C library.",
        "a definition of " + name,
        "none");
  }

  static Finding tooComplex() {
    return COMPILES.broken(
        "The source is too much for the compiler. Look for a macro that expands without end, a"
            + " very deep expression, or a huge global array.",
        "code that compiles in a few seconds",
        "the compiler ran out of time or space");
  }

  static Finding unsupported() {
    return COMPILES.broken(
        "The program is too large, or uses a feature that plain C does not have, such as vectors"
            + " or WebAssembly built-ins. Globals may take 50 MiB in all.",
        "plain C of an ordinary size",
        "a program that cannot be run");
  }

  static Finding noAllocator(Set<String> assigned, boolean hasCode) {
    return ONE_ALLOCATOR.broken(
        hasCode
            ? "No file in the hand-in defines any of " + String.join(", ", assigned) + "."
            : "The hand-in has no C source. Hand in the .c file of your allocator.",
        "one allocator",
        "none");
  }

  static Finding severalAllocators(String paths) {
    return ONE_ALLOCATOR.broken(
        "The hand-in has several allocators, and nothing shows which to grade: "
            + paths
            + ". Remove all but one.",
        "one allocator",
        "several");
  }
}
