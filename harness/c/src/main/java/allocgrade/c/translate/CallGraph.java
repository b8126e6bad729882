package allocgrade.c.translate;

import allocgrade.c.wasm.Action;
import allocgrade.c.wasm.Body;
import allocgrade.c.wasm.Node;
import allocgrade.c.wasm.Signature;
import allocgrade.c.wasm.WasmModule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/** Which functions can call which. A function pointer can be any function of its signature. */
final class CallGraph {
  private final List<Set<Integer>> callees = new ArrayList<>();

  CallGraph(WasmModule module) {
    for (WasmModule.Routine function : module.functions()) {
      Set<Integer> called = new LinkedHashSet<>();
      Body body = function.body();
      for (Node statement : body == null ? List.<Node>of() : body.statements()) {
        statement.forEach(
            node -> {
              if (node.action() instanceof Action.Call call) {
                called.add(call.function());
              } else if (node.action() instanceof Action.CallIndirect call) {
                called.addAll(pointees(module, call.signature()).values());
              }
            });
      }
      callees.add(called);
    }
  }

  /** Returns the functions of a signature, by the pointers that stand for them. */
  static Map<Integer, Integer> pointees(WasmModule module, Signature signature) {
    Map<Integer, Integer> pointees = new TreeMap<>(module.table());
    pointees
        .values()
        .removeIf(index -> !module.functions().get(index).signature().equals(signature));
    return pointees;
  }

  boolean mayRecurse(int function) {
    return reached(callees.get(function), any -> true).contains(function);
  }

  /**
   * Returns {@code starts} and all that they can call, nearest first.
   *
   * @param passable the functions whose calls are followed
   */
  List<Integer> reached(Collection<Integer> starts, IntPredicate passable) {
    Set<Integer> seen = new HashSet<>(starts);
    List<Integer> reached = new ArrayList<>(starts);
    for (int i = 0; i < reached.size(); i++) {
      if (passable.test(reached.get(i))) {
        for (int callee : callees.get(reached.get(i))) {
          if (seen.add(callee)) {
            reached.add(callee);
          }
        }
      }
    }
    return reached;
  }
}
