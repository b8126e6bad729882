package allocgrade.c.translate;

import static allocgrade.c.wasm.ValueType.I32;
import static allocgrade.c.wasm.ValueType.I64;
import static allocgrade.c.wasm.ValueType.VOID;

import allocgrade.c.wasm.Action;
import allocgrade.c.wasm.Body;
import allocgrade.c.wasm.Node;
import allocgrade.c.wasm.Numeric;
import allocgrade.c.wasm.Signature;
import allocgrade.c.wasm.ValueType;
import allocgrade.c.wasm.WasmModule;
import java.util.ArrayList;
import java.util.List;

/**
 * Suppose the adapter passes an {@code unsigned}, but the student's function takes a {@code
 * size_t}. Natively that works. The linker puts a trap in the function's place, and this makes it a
 * call.
 */
final class Mismatches {
  private static final String PREFIX = "signature_mismatch:";

  private Mismatches() {}

  /** Bridges each mismatch with a function that is exported. Missing values are zero. */
  static WasmModule bridged(WasmModule module) {
    List<WasmModule.Routine> functions = new ArrayList<>();
    for (WasmModule.Routine function : module.functions()) {
      String name = function.name();
      Integer callee =
          name.startsWith(PREFIX) ? module.exports().get(name.substring(PREFIX.length())) : null;
      if (callee == null || hasFloat(function) || hasFloat(module.functions().get(callee))) {
        functions.add(function);
      } else {
        Signature wanted = module.functions().get(callee).signature();
        functions.add(
            new WasmModule.Routine(
                name, function.signature(), bridge(function.signature(), callee, wanted)));
      }
    }
    return new WasmModule(
        module.stackTop(), functions, module.exports(), module.table(), module.data());
  }

  private static Body bridge(Signature given, int callee, Signature wanted) {
    List<Node> arguments = new ArrayList<>();
    for (ValueType type : wanted.parameters()) {
      int i = arguments.size();
      arguments.add(
          i < given.parameters().size()
              ? converted(Node.local(given.parameters().get(i), i), type)
              : Node.constant(type, 0));
    }
    Node call = new Node(new Action.Call(callee), wanted.result(), arguments, 0);
    List<Node> statements;
    if (given.result() != VOID && wanted.result() != VOID) {
      statements = List.of(Node.statement(Action.Plain.RETURN, 0, converted(call, given.result())));
    } else {
      statements =
          List.of(
              Node.statement(Action.Plain.DISCARD, 0, call),
              Node.statement(Action.Plain.RETURN, 0, Node.constant(given.result(), 0)));
    }
    return new Body("", 0, 0, given.parameters(), statements, List.of());
  }

  private static Node converted(Node value, ValueType type) {
    if (value.type() == type) {
      return value;
    }
    return Node.compute(
        type == I64 ? new Numeric("extend_u", I32, 1, I64) : new Numeric("wrap", I64, 1, I32),
        0,
        value);
  }

  private static boolean hasFloat(WasmModule.Routine function) {
    Signature signature = function.signature();
    return signature.result().isFloat()
        || signature.parameters().stream().anyMatch(ValueType::isFloat);
  }
}
