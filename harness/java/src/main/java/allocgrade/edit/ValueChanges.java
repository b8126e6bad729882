package allocgrade.edit;

import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.DUP_X1;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.INEG;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.SWAP;

import allocgrade.language.Edit;
import java.util.List;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Edits of a value: another takes its place, or it gains a term, a mask or a conversion. */
final class ValueChanges {
  private final Method method;
  private final Values values;
  private final Offers offers;

  ValueChanges(Method method, Values values, Offers offers) {
    this.method = method;
    this.values = values;
    this.offers = offers;
  }

  void offerAt(int last) {
    Values.Value value = values.endingAt(last);
    if (value == null) {
      return;
    }
    int consumer = method.consumer(last);
    replace(value, last, consumer);
    boolean isTerm = method.opcode(consumer) >= IADD && method.opcode(consumer) <= LSUB;
    boolean isLeftOfTest = method.isBranch(consumer) && consumer > last + 1;
    if ((value.type().equals("I") || value.type().equals("J"))
        && value.form() != Values.Form.CONSTANT
        && !isTerm
        && !isLeftOfTest) {
      extend(last, Type.getType(value.type()));
    }
  }

  private void replace(Values.Value value, int last, int consumer) {
    int from = last + 1 - value.code().size();
    for (Values.Value other : values.at(from, value.type())) {
      if (!other.key().equals(value.key())) {
        boolean isPart = value.key().contains(other.key()) && other.form() != Values.Form.CONSTANT;
        boolean bothConstant =
            value.form() == Values.Form.CONSTANT && other.form() == Values.Form.CONSTANT;
        double likelihood =
            isPart ? 0.5 : other.weight() * other.form().weight * value.form().weight;
        offers.add(
            Edit.Kind.NAME,
            bothConstant ? 0 : likelihood,
            new Patch(method, from, last + 1, other.code()));
      }
    }
    if (consumer == last + 1 && value.type().equals("I")) {
      accumulate(last);
    }
    if (value.type().startsWith("L")
        && method.opcode(consumer) == PUTFIELD
        && consumer == last + 1) {
      offers.add(
          Edit.Kind.NAME,
          0.3,
          new Patch(method, from, last + 1, List.of(new InsnNode(ACONST_NULL))));
    }
  }

  /** Makes {@code +=} or {@code -=} of an assignment to a field. A variable has it as a term. */
  private void accumulate(int last) {
    if (method.at(last + 1) instanceof FieldInsnNode store && store.getOpcode() == PUTFIELD) {
      FieldInsnNode read = new FieldInsnNode(GETFIELD, store.owner, store.name, store.desc);
      for (int opcode : new int[] {IADD, ISUB}) {
        offers.add(
            Edit.Kind.OPERATOR,
            0.5,
            Patch.after(
                method,
                last,
                List.of(
                    new InsnNode(SWAP),
                    new InsnNode(DUP_X1),
                    read,
                    new InsnNode(SWAP),
                    new InsnNode(opcode))));
      }
    }
  }

  private void extend(int last, Type type) {
    for (int term : new int[] {1, 4, 8, 16}) {
      addAndSubtract(last, type, term == 16 ? 0.2 : 0.7, List.of(Instructions.push(term)));
    }
    for (Values.Value term : values.at(last + 1, "I")) {
      if (term.form() == Values.Form.VARIABLE) {
        addAndSubtract(last, type, 0.4 * term.weight(), term.code());
      }
    }
    if (type.getSort() != Type.INT) {
      return;
    }
    offer(last, 0.3, List.of(Instructions.push(~1), new InsnNode(IAND)));
    offer(last, 0.2, List.of(Instructions.push(~3), new InsnNode(IAND)));
    offer(last, 0.2, List.of(new InsnNode(INEG)));
    offer(last, 0.2, List.of(new MethodInsnNode(INVOKESTATIC, "java/lang/Math", "abs", "(I)I")));
    for (MethodNode other : method.owner.methods) {
      if (other.desc.equals("(I)I")
          && Additions.isNamed(other)
          && (other.access & ACC_PUBLIC) == 0) {
        if ((other.access & ACC_STATIC) != 0) {
          offer(last, 0.3, List.of(Additions.call(method.owner, other)));
        } else if (!method.isStatic()) {
          offer(
              last,
              0.3,
              List.of(
                  new VarInsnNode(ALOAD, 0),
                  new InsnNode(SWAP),
                  Additions.call(method.owner, other)));
        }
      }
    }
  }

  private void addAndSubtract(int last, Type type, double likelihood, List<AbstractInsnNode> term) {
    InsnNode widen = new InsnNode(type.getSort() == Type.LONG ? I2L : NOP);
    offer(last, likelihood, Instructions.join(term, widen, new InsnNode(type.getOpcode(IADD))));
    offer(last, likelihood, Instructions.join(term, widen, new InsnNode(type.getOpcode(ISUB))));
  }

  private void offer(int last, double likelihood, List<AbstractInsnNode> code) {
    offers.add(Edit.Kind.TERM, likelihood, Patch.after(method, last, code));
  }
}
