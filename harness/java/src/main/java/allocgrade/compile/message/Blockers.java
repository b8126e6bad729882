package allocgrade.compile.message;

import static allocgrade.language.Build.COMPILES;

import allocgrade.compile.source.DeclaredType;
import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;
import java.util.List;

/** The findings that leave nothing to run. */
public final class Blockers {
  private static final Rule ONE_ALLOCATOR =
      new Rule(
          FindingKind.NO_ALLOCATOR,
          "A hand-in must hold exactly one class that implements allocgrade.spi.Allocator and has"
              + " a constructor without arguments.",
          "Check that you packed the right .java files, and no earlier attempts.");

  private Blockers() {}

  static Finding compileError(String message, String actual, int release) {
    return COMPILES.broken(message, "code that compiles as Java " + release, actual);
  }

  public static Finding reservedPackage(String name) {
    return COMPILES.broken(
        "Package " + name + " is reserved. Move your classes to a package of your own.",
        "a package of your own",
        "package " + name);
  }

  public static Finding none(int files) {
    return ONE_ALLOCATOR.broken(
        files == 0
            ? "The hand-in has no Java source of its own. Hand in the .java file of your allocator."
            : "No class in the hand-in implements allocgrade.spi.Allocator. Add the .java file of"
                + " your allocator.",
        "one allocator class",
        "none");
  }

  public static Finding notAnAllocator(DeclaredType near) {
    return about(
        near,
        " has an allocate method, but does not implement allocgrade.spi.Allocator. Import that"
            + " interface and add \"implements Allocator\" to the class.",
        "a class that does not implement the interface");
  }

  public static Finding notConcrete(DeclaredType type) {
    return about(
        type,
        " is abstract, an interface or an enum, so the grader cannot make one. Hand in an ordinary"
            + " class that implements all of its methods.",
        "no class that can be instantiated");
  }

  public static Finding noConstructor(DeclaredType type) {
    return about(
        type,
        " cannot be made without arguments. Give it a public constructor that takes none"
            + (type.type().isTopLevel() ? "" : ", and make the class static")
            + "; the memory is passed to init.",
        "no constructor without arguments");
  }

  public static Finding several(List<DeclaredType> rivals) {
    return ONE_ALLOCATOR
        .broken(
            "The hand-in has %s allocators, and nothing shows which to grade: %s. Remove all but"
                    .formatted(rivals.size(), describe(rivals))
                + " one, or ask the staff to name the class in the rubric.",
            "one allocator class",
            rivals.size() + " allocator classes")
        .at(rivals.get(0).location());
  }

  public static Finding misnamed(String wanted, List<DeclaredType> others) {
    return ONE_ALLOCATOR
        .broken(
            "The assignment asks for an allocator named %s, but the hand-in has only %s. Rename"
                    .formatted(wanted, describe(others))
                + " your class.",
            "an allocator named " + wanted,
            "none of that name")
        .at(others.get(0).location());
  }

  private static Finding about(DeclaredType type, String predicate, String actual) {
    return ONE_ALLOCATOR
        .broken(type.type().nestedName() + predicate, "one allocator class", actual)
        .at(type.location());
  }

  private static String describe(List<DeclaredType> types) {
    return RepairNotes.some(types.stream().map(DeclaredType::describe).toList());
  }
}
