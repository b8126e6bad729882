package allocgrade.sandbox.rewrite;

import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;
import allocgrade.finding.SourceLocation;
import allocgrade.sandbox.hooks.SourceMap;
import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Runs the passes over a hand-in's classes. */
public final class Rewriter {
  /** The most that any hook needs on the operand stack. */
  private static final int HOOK_STACK_SLOTS = 6;

  private static final Rule OWN_PACKAGE =
      new Rule(
          FindingKind.FORBIDDEN_API,
          "Packages whose names start with java are reserved for the JDK.",
          "Give the package another name.");
  private static final Rule FITS =
      new Rule(
          FindingKind.COMPILE_ERROR,
          "A method must leave room under Java's size limit for the grader's step counting.",
          "Split the method, or fill a large table with a loop.");

  private final Hierarchy hierarchy;
  private final SourceMap sources;
  private final String allocator;
  private final StaticPlan statics;
  private final HashOrder hashOrder;
  private final ReturnSites returnSites;

  private Rewriter(Hierarchy hierarchy, SourceMap sources, String allocator) {
    this.hierarchy = hierarchy;
    this.sources = sources;
    this.allocator = allocator;
    this.statics = new StaticPlan(hierarchy);
    this.hashOrder = new HashOrder(hierarchy);
    this.returnSites = new ReturnSites(hierarchy, Code.internalName(allocator), sources);
  }

  /**
   * Rewrites every class. All names are binary names.
   *
   * @param prefix goes before the name of each class; it may be empty
   */
  public static Program rewrite(
      Map<String, byte[]> classFiles,
      Map<String, String> sourcePaths,
      String allocatorClass,
      String prefix) {
    ClassFiles files = new ClassFiles(classFiles, sourcePaths, prefix);
    for (String name : files.names()) {
      if (name.startsWith("java.")) {
        String actual = "package " + name.substring(0, name.lastIndexOf('.'));
        String message = "The class " + name + " is in a package that only the JDK may use.";
        return Program.refused(
            OWN_PACKAGE
                .broken(message, "a package of your own", actual)
                .at(new SourceLocation(files.pathOf(name), 1)));
      }
    }
    SourceMap sources = new SourceMap();
    Hierarchy hierarchy = new Hierarchy(files.parse(sources));
    try {
      return new Rewriter(hierarchy, sources, files.loadedName(allocatorClass)).program();
    } catch (MethodTooLargeException e) {
      return tooLarge(e.getClassName());
    } catch (ClassTooLargeException e) {
      return tooLarge(e.getClassName());
    }
  }

  private static Program tooLarge(String className) {
    String message = "The code in " + Code.binaryName(className) + " is too large to be graded.";
    return Program.refused(FITS.broken(message, "methods well under 64 KiB", "a larger one"));
  }

  private Program program() {
    for (ClassNode type : hierarchy.classes()) {
      type.methods.forEach(KeyboardFields::blank);
      Indirections.makeDirect(type, hierarchy);
    }
    CallGraph calls = new CallGraph(hierarchy);
    for (ClassNode type : hierarchy.classes()) {
      for (MethodNode method : type.methods) {
        if (method.instructions.size() > 0 && !statics.isInert(type, method)) {
          instrument(type, method, calls);
        }
      }
    }
    // Only now do declarations change, so that every pass above resolved names as javac did.
    Map<String, byte[]> classes = new HashMap<>();
    Declarations.needingIdentity(hierarchy).forEach(Declarations::addIdentity);
    for (ClassNode type : hierarchy.classes()) {
      Declarations.makeSafe(type, hierarchy);
      statics.makeRepeatable(type);
      type.superName = hashOrder.superclassFor(type);
      ClassWriter writer = new ClassWriter(0);
      type.accept(writer);
      classes.put(Code.binaryName(type.name), writer.toByteArray());
    }
    classes.put(Code.binaryName(RuntimeLink.NAME), RuntimeLink.classFile());
    int allocatorScope = statics.replayedScope(Code.internalName(allocator));
    return new Program(classes, allocator, sources, statics.scopes(), allocatorScope, null);
  }

  /** The gate goes first: it takes every call that it sees for the student's own. */
  private void instrument(ClassNode type, MethodNode method, CallGraph calls) {
    PendingObjects pending = new PendingObjects(method);
    new ApiGate(hierarchy, method).apply();
    hashOrder.apply(type, method);
    SideEffects.mark(type, method, calls, sources);
    statics.guardUses(type, method);
    new AllocationHooks(hierarchy, method).apply();
    returnSites.mark(type, method);
    new Metering(method, calls).apply(Code.binaryName(type.name), sources);
    pending.restore();
    method.maxStack += HOOK_STACK_SLOTS;
  }
}
