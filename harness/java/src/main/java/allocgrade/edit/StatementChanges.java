package allocgrade.edit;

import allocgrade.language.Edit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.tree.AbstractInsnNode;

/** Edits of whole statements: one is dropped, or changes places with its neighbours. */
final class StatementChanges {
  /** The most statements that take part in one exchange. */
  private static final int MAX_MOVED = 4;

  private StatementChanges() {}

  static void offer(Method method, Offers offers) {
    List<Method.Range> statements = method.statements();
    for (int first = 0; first < statements.size(); first++) {
      Method.Range statement = statements.get(first);
      if (!declares(method, statement)) {
        offers.add(
            Edit.Kind.EXTRA, 1, new Patch(method, statement.from(), statement.to(), List.of()));
      }
      for (int last = first + 1; last < Math.min(statements.size(), first + MAX_MOVED); last++) {
        Method.Range end = statements.get(last);
        if (end.from() != statements.get(last - 1).to() || method.isTarget(end.from())) {
          break;
        }
        double likelihood = 1.0 / (last - first);
        exchange(
            method,
            statement,
            new Method.Range(statement.to(), end.to()),
            statement,
            likelihood,
            offers);
        exchange(
            method, new Method.Range(statement.from(), end.from()), end, end, likelihood, offers);
      }
    }
  }

  /** Tells whether a variable has a type after the statements that it did not have before. */
  static boolean declares(Method method, Method.Range range) {
    for (int index = range.from(); index < range.to(); index++) {
      int slot = Instructions.slotStored(method.at(index));
      List<Object> before = method.state(index).locals();
      if (slot >= 0
          && (slot >= before.size()
              || !before.get(slot).equals(method.state(index + 1).locals().get(slot)))) {
        return true;
      }
    }
    return false;
  }

  private static void exchange(
      Method method,
      Method.Range early,
      Method.Range late,
      Method.Range moved,
      double likelihood,
      Offers offers) {
    if (method.canMove(late, early.from())
        && method.canMove(early, late.to())
        && !storeInOneSlot(method, early, late)) {
      List<AbstractInsnNode> code =
          Instructions.join(
              method.code(late.from(), late.to()), method.code(early.from(), early.to()));
      offers.add(
          Edit.Kind.ORDER,
          likelihood,
          method.location(moved.from()),
          List.of(new Patch(method, early.from(), late.to(), code)));
    }
  }

  private static boolean storeInOneSlot(Method method, Method.Range early, Method.Range late) {
    Set<Integer> slots = new HashSet<>();
    method
        .code(early.from(), early.to())
        .forEach(store -> slots.add(Instructions.slotStored(store)));
    slots.remove(-1);
    return method.code(late.from(), late.to()).stream()
        .anyMatch(store -> slots.contains(Instructions.slotStored(store)));
  }
}
