package allocgrade.edit;

import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.ICONST_M1;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPGT;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.RETURN;

import allocgrade.language.Edit;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;

/** Edits that add a test: to a condition, around a statement, or with an early return. */
final class Guards {
  private static final int MAX_VALUES = 3;
  private static final int HUGE = 1 << 30;

  /** Code that pushes what a conditional jump then tests. */
  private record Test(List<AbstractInsnNode> operands, int opcode, double likelihood) {
    List<AbstractInsnNode> jumpingTo(LabelNode label) {
      return Instructions.join(operands, new JumpInsnNode(opcode, label));
    }

    Test opposite() {
      return new Test(operands, Instructions.opposite(opcode), likelihood);
    }
  }

  private final Method method;
  private final Values values;
  private final Offers offers;

  Guards(Method method, Values values, Offers offers) {
    this.method = method;
    this.values = values;
    this.offers = offers;
  }

  void offerAt(int index) {
    if (method.height(index) > 0
        || method.opcode(index) == GOTO
        || method.opcode(index) == RETURN) {
      return;
    }
    int last = index;
    while (Instructions.fallsThrough(method.at(last))
        && method.height(last + 1) > 0
        && !method.isTarget(last + 1)) {
      last++;
    }
    Method.Range statement = new Method.Range(index, last + 1);
    boolean canSkip =
        method.statements().contains(statement) && !StatementChanges.declares(method, statement);
    List<AbstractInsnNode> refusal = refusal();
    for (Test test : tests(index)) {
      if (method.isBranch(last) && method.height(last + 1) == 0 && storesNothing(statement)) {
        offer(
            test.likelihood(),
            Patch.before(method, index, test.jumpingTo(((JumpInsnNode) method.at(last)).label)));
      } else if (canSkip) {
        offer(
            test.likelihood() / 2,
            new Patch(
                method,
                index,
                last + 1,
                Instructions.join(test.jumpingTo(Patch.END), method.code(index, last + 1))));
      }
      if (!refusal.isEmpty()) {
        offer(
            test.likelihood() * (index == 0 ? 0.7 : 0.15),
            Patch.before(
                method, index, Instructions.join(test.opposite().jumpingTo(Patch.END), refusal)));
      }
    }
  }

  private boolean storesNothing(Method.Range range) {
    return method.code(range.from(), range.to()).stream()
        .allMatch(instruction -> Instructions.slotStored(instruction) < 0);
  }

  /** Returns the code with which the method does nothing, or gives up; none if that is unknown. */
  private List<AbstractInsnNode> refusal() {
    return switch (Type.getReturnType(method.node.desc).getSort()) {
      case Type.VOID ->
          method.node.name.startsWith("<") ? List.of() : List.of(new InsnNode(RETURN));
      case Type.INT -> List.of(new InsnNode(ICONST_M1), new InsnNode(IRETURN));
      default -> List.of();
    };
  }

  /** Returns tests for the cases that are often forgotten: none, too large, the edge, in use. */
  private List<Test> tests(int index) {
    List<Test> tests = new ArrayList<>();
    List<Values.Value> numbers =
        values.at(index, "I").stream()
            .filter(value -> value.form() != Values.Form.CONSTANT)
            .toList();
    for (Values.Value number : numbers.subList(0, Math.min(MAX_VALUES, numbers.size()))) {
      tests.add(new Test(number.code(), IFLT, number.weight()));
      tests.add(new Test(number.code(), IFLE, 0.7 * number.weight()));
      tests.add(
          new Test(
              Instructions.join(number.code(), Instructions.push(HUGE)),
              IF_ICMPGT,
              (index == 0 ? 0.7 : 0.1) * number.weight()));
      for (Values.Value limit : numbers) {
        if (limit.form() == Values.Form.VARIABLE && !limit.equals(number)) {
          for (int opcode : new int[] {IF_ICMPEQ, IF_ICMPLT, IF_ICMPGT}) {
            tests.add(
                new Test(
                    Instructions.join(number.code(), limit.code()),
                    opcode,
                    (opcode == IF_ICMPEQ ? 0.7 : 0.3) * number.weight() * limit.weight()));
          }
        }
      }
    }
    for (Values.Value value : values.at(index)) {
      if (value.type().equals("Z")) {
        tests.add(new Test(value.code(), IFEQ, 2 * value.weight()));
        tests.add(new Test(value.code(), IFNE, 2 * value.weight()));
      } else if (value.type().startsWith("L") && !value.isThis()) {
        tests.add(new Test(value.code(), IFNULL, value.weight()));
      }
    }
    return tests;
  }

  private void offer(double likelihood, Patch patch) {
    offers.add(Edit.Kind.GUARD, likelihood, method.location(patch.from()), List.of(patch));
  }
}
