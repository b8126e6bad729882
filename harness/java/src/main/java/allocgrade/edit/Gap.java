package allocgrade.edit;

import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;

/**
 * A place where a statement could be added.
 *
 * @param index the last instruction of the statement before it; if there is none, the next one
 * @param scope the index whose variables can be used there
 * @param likelihood how readily it is tried: most statements that mend one gap mend its neighbours
 */
record Gap(Method method, int index, int scope, Method.@Nullable Range before, double likelihood) {
  static List<Gap> all(Method method) {
    List<Gap> gaps = new ArrayList<>();
    List<Method.Range> statements = method.statements();
    BitSet starts = new BitSet();
    statements.forEach(statement -> starts.set(statement.from()));
    BitSet followed = new BitSet();
    for (Method.Range statement : statements) {
      // Where other paths join in, the variables are those from before the statement.
      boolean joins = method.isTarget(statement.to());
      boolean endsRun = joins || !starts.get(statement.to());
      gaps.add(
          new Gap(
              method,
              statement.to() - 1,
              joins ? statement.from() : statement.to(),
              statement,
              endsRun ? 1 : 0.6));
      followed.set(statement.to(), !joins);
    }
    boolean isAccessor = statements.isEmpty() && !method.node.desc.endsWith("V");
    for (int index = 0; index < method.size() && !isAccessor; index++) {
      if (method.height(index) == 0 && !followed.get(index)) {
        gaps.add(
            new Gap(
                method,
                index,
                index,
                null,
                starts.get(index) || method.opcode(index) == GOTO || method.opcode(index) == RETURN
                    ? 0.5
                    : 0.25));
      }
    }
    return gaps;
  }

  Patch filledWith(List<AbstractInsnNode> code) {
    return before == null ? Patch.before(method, index, code) : Patch.after(method, index, code);
  }

  /** Tells whether code that was made for another gap finds its variables here too. */
  boolean suits(List<AbstractInsnNode> code, int otherScope) {
    for (AbstractInsnNode instruction : code) {
      int slot = Math.max(Instructions.slotRead(instruction), Instructions.slotStored(instruction));
      if (slot >= 0 && !method.localType(scope, slot).equals(method.localType(otherScope, slot))) {
        return false;
      }
    }
    return true;
  }
}
