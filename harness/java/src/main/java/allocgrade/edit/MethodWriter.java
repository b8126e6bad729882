package allocgrade.edit;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.DOUBLE;
import static org.objectweb.asm.Opcodes.F_NEW;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.LONG;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.NOP;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.IntConsumer;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;

/** Writes a method again, with patches or with counters. The parsed method is left as it is. */
final class MethodWriter {
  private final Method method;
  private final MethodVisitor out;

  MethodWriter(Method method, MethodVisitor out) {
    this.method = method;
    this.out = out;
  }

  /** Writes the method with these patches in place of the code that they stand for. */
  void patched(List<Patch> patches) {
    write(
        index -> {
          boolean replaced = false;
          for (Patch patch : patches) {
            if (patch.from() == index) {
              Label end = new Label();
              // Something must stand between two frames.
              out.visitInsn(NOP);
              emit(patch.code(), end);
              out.visitLabel(end);
              frame(patch.to());
              out.visitInsn(NOP);
            }
            replaced |= patch.from() <= index && index < patch.to();
          }
          if (!replaced) {
            method.at(index).accept(out);
          }
        });
  }

  /** Writes the method so that it counts the points that it reaches. */
  void traced(Points points) {
    write(
        index -> {
          int point = points.of(method, index);
          boolean starts = Points.startsStretch(method, index);
          // Nothing may come between a creation and its label.
          boolean creates = method.opcode(index) == NEW;
          count(starts && !creates, point, 1);
          count(method.isBranch(index), point + 1, 1);
          method.at(index).accept(out);
          count(method.isBranch(index), point + 1, -1);
          count(starts && creates, point, 1);
        });
  }

  /** Writes the method so that each patch runs only while the edit of that id is selected. */
  void switched(NavigableMap<Integer, NavigableMap<Integer, Patch>> byStartAndId) {
    Map<Integer, Label> ends = new HashMap<>();
    byStartAndId
        .values()
        .forEach(byId -> byId.values().forEach(patch -> ends.putIfAbsent(patch.to(), new Label())));
    write(
        index -> {
          Label end = ends.get(index);
          if (end != null) {
            out.visitLabel(end);
            if (!method.isTarget(index)) {
              frame(index);
            }
          }
          NavigableMap<Integer, Patch> byId = byStartAndId.get(index);
          if (byId != null) {
            choose(index, byId, ends);
          }
          method.at(index).accept(out);
        });
  }

  private void choose(int index, NavigableMap<Integer, Patch> byId, Map<Integer, Label> ends) {
    Label original = new Label();
    Label[] starts = new Label[byId.size()];
    int[] ids = new int[byId.size()];
    int next = 0;
    for (int id : byId.keySet()) {
      starts[next] = new Label();
      ids[next++] = id;
    }
    Switches.loadSelected(out);
    out.visitLookupSwitchInsn(original, ids, starts);
    next = 0;
    for (Patch patch : byId.values()) {
      out.visitLabel(starts[next++]);
      frame(index);
      Label end = patch.to() == index ? original : requireNonNull(ends.get(patch.to()));
      emit(patch.code(), end);
      if (!patch.endsInReturn()) {
        out.visitJumpInsn(GOTO, end);
      }
    }
    out.visitLabel(original);
    frame(index);
  }

  private void write(IntConsumer instruction) {
    MethodNode node = method.node;
    node.instructions.resetLabels();
    out.visitCode();
    node.tryCatchBlocks.forEach(block -> block.accept(out));
    int index = 0;
    for (AbstractInsnNode each : node.instructions) {
      if (each.getOpcode() < 0) {
        each.accept(out);
      } else {
        instruction.accept(index++);
      }
    }
    out.visitMaxs(node.maxStack + BytecodeEdits.PATCH_STACK_SLOTS, node.maxLocals);
    out.visitEnd();
  }

  private void emit(List<AbstractInsnNode> code, Label end) {
    for (AbstractInsnNode instruction : code) {
      if (instruction instanceof JumpInsnNode jump && jump.label.equals(Patch.END)) {
        out.visitJumpInsn(jump.getOpcode(), end);
      } else {
        instruction.accept(out);
      }
    }
  }

  private void count(boolean wanted, int point, int change) {
    if (wanted) {
      Switches.count(out, point, change);
    }
  }

  private void frame(int index) {
    Object[] locals = frameTypes(method.state(index).locals());
    Object[] stack = frameTypes(method.state(index).stack());
    out.visitFrame(F_NEW, locals.length, locals, stack.length, stack);
  }

  /** In a frame, a long or a double has one entry. */
  private static Object[] frameTypes(List<Object> slots) {
    List<Object> types = new ArrayList<>();
    int slot = 0;
    while (slot < slots.size()) {
      Object type = slots.get(slot);
      types.add(type instanceof LabelNode creation ? creation.getLabel() : type);
      slot += type.equals(LONG) || type.equals(DOUBLE) ? 2 : 1;
    }
    return types.toArray();
  }
}
