package allocgrade.c.translate;

import static java.util.Objects.requireNonNull;

import allocgrade.c.runtime.Image;
import allocgrade.c.runtime.Library;
import allocgrade.c.wasm.Signature;
import allocgrade.c.wasm.ValueType;
import allocgrade.c.wasm.WasmModule;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;

/**
 * Knows the method of each function, and writes the class that joins them to the outside: imports,
 * function pointers, and the {@link Entries}.
 */
final class Linkage {
  private static final String POINTER_CALL = "call$pointer";

  private final WasmModule module;
  private final List<Image.Routine> routines;
  private final Set<Signature> pointerCalls = new LinkedHashSet<>();

  Linkage(WasmModule module, List<Image.Routine> routines) {
    this.module = module;
    this.routines = routines;
  }

  Image.Routine routine(int function) {
    return routines.get(function);
  }

  Signature signature(int function) {
    return module.functions().get(function).signature();
  }

  void call(InstructionAdapter code, int function) {
    Image.Routine callee = routine(function);
    code.invokestatic(callee.owner(), callee.method(), Jvm.descriptor(signature(function)), false);
  }

  /** Calls the function pointer that follows the arguments, as a {@code long}. */
  void callPointer(InstructionAdapter code, Signature signature) {
    pointerCalls.add(signature);
    code.invokestatic(Image.ENTRIES_CLASS, POINTER_CALL, withPointer(signature), false);
  }

  /** Writes the class. All functions must have been written before. */
  void write(ClassVisitor owner) {
    InstructionAdapter constructor = begin(owner, Opcodes.ACC_PUBLIC, "<init>", "()V");
    constructor.load(0, InstructionAdapter.OBJECT_TYPE);
    constructor.invokespecial(Type.getInternalName(Object.class), "<init>", "()V", false);
    constructor.areturn(Type.VOID_TYPE);
    constructor.visitMaxs(0, 0);
    for (int function = 0; function < routines.size(); function++) {
      if (module.functions().get(function).body() == null) {
        writeImport(owner, function);
      }
    }
    pointerCalls.forEach(signature -> writePointerCall(owner, signature));
    writeEntries(owner);
  }

  /** A function that was never declared is imported with whatever types its first call had. */
  private void writeImport(ClassVisitor owner, int function) {
    Signature signature = signature(function);
    InstructionAdapter code =
        begin(owner, Jvm.STATIC_METHOD, routine(function).method(), Jvm.descriptor(signature));
    Method host = Library.find(routine(function).name());
    if (host == null) {
      Jvm.fail(code, "missing", function);
    } else {
      Jvm.part(code, host.getDeclaringClass());
      Type[] wanted = Type.getArgumentTypes(host);
      for (int i = 0; i < wanted.length; i++) {
        Type given = Type.VOID_TYPE;
        if (i < signature.parameters().size()) {
          given = Jvm.type(signature.parameters().get(i));
          code.load(Jvm.slot(signature, i), given);
        }
        Jvm.convert(code, given, wanted[i]);
      }
      Jvm.invoke(code, host.getDeclaringClass(), host.getName(), Type.getMethodDescriptor(host));
      Jvm.convert(code, Type.getReturnType(host), Jvm.type(signature.result()));
      code.areturn(Jvm.type(signature.result()));
    }
    code.visitMaxs(0, 0);
  }

  private void writePointerCall(ClassVisitor owner, Signature signature) {
    InstructionAdapter code = begin(owner, Jvm.STATIC_METHOD, POINTER_CALL, withPointer(signature));
    List<ValueType> parameters = signature.parameters();
    code.load(Jvm.slot(signature, parameters.size()), Type.LONG_TYPE);
    code.cast(Type.LONG_TYPE, Type.INT_TYPE);
    dispatch(
        code,
        CallGraph.pointees(module, signature),
        function -> {
          code.load(0, Jvm.INSTANCE);
          for (int i = 0; i < parameters.size(); i++) {
            code.load(Jvm.slot(signature, i), Jvm.type(parameters.get(i)));
          }
          call(code, function);
          code.areturn(Jvm.type(signature.result()));
        });
    Jvm.fail(code, "calledNoFunction");
    code.visitMaxs(0, 0);
  }

  private void writeEntries(ClassVisitor owner) {
    String descriptor = "(" + Jvm.INSTANCE.getDescriptor() + "IJJJ)J";
    InstructionAdapter code = begin(owner, Opcodes.ACC_PUBLIC, "call", descriptor);
    Map<Integer, Integer> exported = new HashMap<>();
    module.exports().values().forEach(function -> exported.put(function, function));
    code.load(2, Type.INT_TYPE);
    dispatch(
        code,
        exported,
        function -> {
          Signature signature = signature(function);
          code.load(1, Jvm.INSTANCE);
          for (int i = 0; i < signature.parameters().size(); i++) {
            code.load(3 + 2 * Math.min(i, 2), Type.LONG_TYPE);
            Jvm.convert(code, Type.LONG_TYPE, Jvm.type(signature.parameters().get(i)));
          }
          call(code, function);
          Jvm.convert(code, Jvm.type(signature.result()), Type.LONG_TYPE);
          code.areturn(Type.LONG_TYPE);
        });
    code.lconst(0);
    code.areturn(Type.LONG_TYPE);
    code.visitMaxs(0, 0);
  }

  /** Jumps on an {@code int} to the code for the function of that key; goes on if there is none. */
  private static void dispatch(
      InstructionAdapter code, Map<Integer, Integer> functions, Consumer<Integer> writeCase) {
    NavigableMap<Integer, Label> cases = new TreeMap<>();
    functions.keySet().forEach(key -> cases.put(key, new Label()));
    Label otherwise = new Label();
    Jvm.choose(code, cases, otherwise);
    cases.forEach(
        (key, label) -> {
          Jvm.place(code, label);
          writeCase.accept(requireNonNull(functions.get(key)));
        });
    Jvm.place(code, otherwise);
  }

  private static String withPointer(Signature signature) {
    return Jvm.descriptor(signature).replace(")", "J)");
  }

  private static InstructionAdapter begin(
      ClassVisitor owner, int access, String name, String descriptor) {
    MethodVisitor method = owner.visitMethod(access, name, descriptor, null, null);
    method.visitCode();
    return new InstructionAdapter(method);
  }
}
