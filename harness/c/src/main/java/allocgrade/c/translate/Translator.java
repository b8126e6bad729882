package allocgrade.c.translate;

import static java.util.Objects.requireNonNull;

import allocgrade.c.runtime.Entries;
import allocgrade.c.runtime.Image;
import allocgrade.c.wasm.Body;
import allocgrade.c.wasm.InvalidModuleException;
import allocgrade.c.wasm.WasmModule;
import allocgrade.finding.SourceLocation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.CodeSizeEvaluator;

/** Turns a module into classes: one for each source file, or more if the file is very long. */
public final class Translator {
  /** HotSpot never compiles a longer method, though it would load one of up to 64 KB. */
  private static final int MAX_METHOD_BYTES = 8000;

  private static final int MAX_STATEMENTS_PER_CLASS = 20_000;
  private static final int MAX_NAME_CHARS = 200;

  /**
   * What a module became.
   *
   * @param classes class files by binary name
   * @param routines one for each function of the module
   * @param firstCalled for each export, the student's function that it leads to, if there is one
   */
  public record Translation(
      Map<String, byte[]> classes,
      List<Image.Routine> routines,
      Map<String, Integer> firstCalled) {}

  private final WasmModule module;
  private final CallGraph calls;
  private final List<Image.Routine> routines = new ArrayList<>();
  private final Map<String, ClassWriter> writers = new TreeMap<>();

  private Translator(WasmModule module) {
    this.module = module;
    calls = new CallGraph(module);
  }

  /**
   * Translates a module.
   *
   * @param studentPath gives the path in the hand-in of a file that the compiler named; empty if
   *     the file is not the student's
   * @throws InvalidModuleException if it does not fit the JVM's limits
   */
  public static Translation translate(WasmModule module, UnaryOperator<String> studentPath) {
    try {
      return new Translator(Mismatches.bridged(module)).run(studentPath);
    } catch (MethodTooLargeException | ClassTooLargeException e) {
      throw new InvalidModuleException("a function is too long");
    }
  }

  private Translation run(UnaryOperator<String> studentPath) {
    ClassWriter entries = newClass(Image.ENTRIES_CLASS, Type.getInternalName(Entries.class));
    placeFunctions(studentPath);
    Map<String, Integer> firstCalled = new TreeMap<>();
    Set<Integer> called = new HashSet<>();
    module
        .exports()
        .forEach(
            (name, export) -> {
              for (int function : calls.reached(List.of(export), index -> !isStudents(index))) {
                if (isStudents(function)) {
                  firstCalled.putIfAbsent(name, function);
                  called.add(function);
                }
              }
            });
    Linkage linkage = new Linkage(module, routines);
    for (int function = 0; function < routines.size(); function++) {
      Body body = module.functions().get(function).body();
      if (body != null) {
        int parameters = linkage.signature(function).parameters().size();
        Body plain = Simplifier.withoutCopies(Simplifier.withoutDeadCode(body), parameters);
        plain = HarmlessLoads.bitFieldsMarked(plain, parameters);
        plain = called.contains(function) ? ReturnNotes.added(plain) : plain;
        plain = Simplifier.withoutCopies(StackFrame.removed(plain, parameters), parameters);
        plain = Simplifier.withTrees(HarmlessLoads.copiesMarked(plain, parameters), parameters);
        Slots slots = new Slots(plain, parameters);
        write(
            new StatementWriter.Source(
                linkage, function, plain, slots, calls.mayRecurse(function)));
      }
    }
    linkage.write(entries);
    Map<String, byte[]> classes = new TreeMap<>();
    writers.forEach((name, writer) -> classes.put(name.replace('/', '.'), writer.toByteArray()));
    return new Translation(classes, routines, firstCalled);
  }

  private boolean isStudents(int function) {
    return routines.get(function).isStudents();
  }

  /** Chooses each function's class, and a name for its method that no other function has. */
  private void placeFunctions(UnaryOperator<String> studentPath) {
    Set<String> methods = new HashSet<>();
    Map<String, Integer> statementsByPath = new HashMap<>();
    Map<String, String> owners = new HashMap<>();
    for (WasmModule.Routine function : module.functions()) {
      String name =
          function.name().substring(0, Math.min(function.name().length(), MAX_NAME_CHARS));
      String method = name.replaceAll("\\W", "_");
      while (method.isEmpty() || !methods.add(method)) {
        method += "_" + routines.size();
      }
      Body body = function.body();
      if (body == null) {
        routines.add(new Image.Routine(name, Image.ENTRIES_CLASS, method, "", 0, 0, List.of()));
        continue;
      }
      String path = studentPath.apply(body.file());
      int statements = statementsByPath.merge(path, body.statements().size(), Integer::sum);
      String owner =
          owners.computeIfAbsent(
              statements / MAX_STATEMENTS_PER_CLASS + " " + path, unused -> newClassFor(path));
      routines.add(
          new Image.Routine(
              name, owner, method, path, body.firstLine(), body.lastLine(), body.loops()));
    }
  }

  private String newClassFor(String path) {
    String name = Image.PACKAGE + "File" + writers.size();
    newClass(name).visitSource(path.isEmpty() ? null : new SourceLocation(path, 1).file(), null);
    return name;
  }

  private ClassWriter newClass(String name, String... interfaces) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER;
    writer.visit(Opcodes.V17, access, name, null, Type.getInternalName(Object.class), interfaces);
    writers.put(name, writer);
    return writer;
  }

  private void write(StatementWriter.Source source) {
    Image.Routine routine = routines.get(source.index());
    ClassWriter owner = requireNonNull(writers.get(routine.owner()));
    String descriptor = Jvm.descriptor(source.signature());
    CodeSizeEvaluator size = new CodeSizeEvaluator(null);
    new WholeFunction(size, source).writeAll();
    MethodVisitor method =
        owner.visitMethod(Jvm.STATIC_METHOD, routine.method(), descriptor, null, null);
    if (size.getMaxSize() <= MAX_METHOD_BYTES) {
      new WholeFunction(method, source).writeAll();
    } else {
      new SplitFunction(owner, source).writeAll(method);
    }
  }
}
