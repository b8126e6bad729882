package allocgrade.sandbox.rewrite;

import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.F_NEW;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.MONITORENTER;
import static org.objectweb.asm.Opcodes.MONITOREXIT;
import static org.objectweb.asm.Opcodes.POP;

import allocgrade.sandbox.hooks.Callbacks;
import allocgrade.sandbox.hooks.Guard;
import allocgrade.sandbox.hooks.SourceMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Makes one method count its call, its depth and its loop iterations.
 *
 * <p>Backward jumps and exception handlers are led through detours at the end of the method. There
 * a jump costs a step only when it is taken, and no try block applies, so a violation thrown there
 * leaves the method whatever the student catches.
 */
final class Metering {
  /** A method takes one more level of depth for this many variables, as it takes more stack. */
  private static final int SLOTS_PER_LEVEL = 128;

  private static final int UNTRACKED = -1;

  private final MethodNode method;
  private final CallGraph calls;
  private final InsnList code;
  private final int levels;
  private final int depthSlot;
  private final InsnList detours = new InsnList();
  private final Map<LabelNode, LabelNode> loopDetours = new HashMap<>();
  private final Map<LabelNode, AbstractInsnNode> loopEnds = new LinkedHashMap<>();

  Metering(MethodNode method, CallGraph calls) {
    this.method = method;
    this.calls = calls;
    this.code = method.instructions;
    this.levels = 1 + (method.maxLocals + method.maxStack) / SLOTS_PER_LEVEL;
    this.depthSlot = calls.mayRecurse(method) || levels > 1 ? method.maxLocals : UNTRACKED;
  }

  /** Rewrites the method, and tells {@code sources} which lines its loops span. */
  void apply(String className, SourceMap sources) {
    if (depthSlot != UNTRACKED) {
      declareDepthSlot();
    }
    for (AbstractInsnNode instruction : code) {
      redirectJumps(instruction);
    }
    method.tryCatchBlocks.forEach(this::redirectHandler);
    loopEnds.forEach((head, end) -> describeLoop(head, end, className, sources));
    for (AbstractInsnNode instruction : code.toArray()) {
      if (Code.isReturn(instruction) && depthSlot != UNTRACKED) {
        code.insertBefore(instruction, RuntimeLink.meter("unwindTo", "(I)V", loadDepth()));
      } else if (instruction.getOpcode() == MONITORENTER
          || instruction.getOpcode() == MONITOREXIT) {
        dropLock(instruction);
      }
    }
    code.insert(entry());
    code.add(detours);
  }

  private InsnList entry() {
    InsnList entry = Code.onLine(Code.lineAt(code.getFirst()));
    int number = calls.numberOf(method);
    if (calls.isCallback(method)) {
      entry.add(Code.hook(Callbacks.class, "entering", "(I)V", Code.push(number)));
    }
    if (depthSlot == UNTRACKED) {
      entry.add(RuntimeLink.meter("call", "()V"));
    } else {
      entry.add(RuntimeLink.meter("enter", "(II)I", Code.push(levels), Code.push(number)));
      entry.add(new VarInsnNode(ISTORE, depthSlot));
    }
    return entry;
  }

  private void declareDepthSlot() {
    method.maxLocals++;
    for (AbstractInsnNode instruction : code) {
      if (instruction instanceof FrameNode frame) {
        List<Object> locals = new ArrayList<>(frame.local);
        int slots = 0;
        for (Object local : locals) {
          slots += Opcodes.LONG.equals(local) || Opcodes.DOUBLE.equals(local) ? 2 : 1;
        }
        locals.addAll(Collections.nCopies(depthSlot - slots, Opcodes.TOP));
        locals.add(Opcodes.INTEGER);
        frame.local = locals;
      }
    }
  }

  private void redirectJumps(AbstractInsnNode instruction) {
    if (instruction instanceof JumpInsnNode jump) {
      jump.label = counted(jump, jump.label);
    } else if (instruction instanceof TableSwitchInsnNode table) {
      table.dflt = counted(table, table.dflt);
      table.labels.replaceAll(target -> counted(table, target));
    } else if (instruction instanceof LookupSwitchInsnNode lookup) {
      lookup.dflt = counted(lookup, lookup.dflt);
      lookup.labels.replaceAll(target -> counted(lookup, target));
    }
  }

  private LabelNode counted(AbstractInsnNode jump, LabelNode target) {
    if (code.indexOf(target) > code.indexOf(jump)) {
      return target;
    }
    loopEnds.put(target, jump);
    return loopDetours.computeIfAbsent(
        target, head -> detour(head, RuntimeLink.meter("step", "()V")));
  }

  private void redirectHandler(TryCatchBlockNode block) {
    InsnList check =
        Code.hook(Guard.class, "caught", "(Ljava/lang/Throwable;)V", new InsnNode(DUP));
    if (code.indexOf(block.handler) <= code.indexOf(block.start)) {
      check.add(RuntimeLink.meter("step", "()V"));
    }
    if (depthSlot != UNTRACKED) {
      check.add(
          RuntimeLink.meter(
              "unwindTo", "(I)V", loadDepth(), Code.push(levels), new InsnNode(IADD)));
    }
    block.handler = detour(block.handler, check);
  }

  private LabelNode detour(LabelNode target, InsnList work) {
    InsnList detour = Code.onLine(Code.lineAt(target));
    LabelNode start = (LabelNode) detour.getFirst();
    AbstractInsnNode node = target;
    while (!(node instanceof FrameNode frame)) {
      node = node.getNext();
    }
    Object[] locals = frame.local.toArray();
    detour.add(
        new FrameNode(F_NEW, locals.length, locals, frame.stack.size(), frame.stack.toArray()));
    detour.add(work);
    detour.add(new JumpInsnNode(GOTO, target));
    detours.add(detour);
    return start;
  }

  private static void describeLoop(
      LabelNode head, AbstractInsnNode end, String className, SourceMap sources) {
    int first = Code.lineAt(head);
    int last = first;
    for (AbstractInsnNode node = head; !node.equals(end); node = node.getNext()) {
      if (node instanceof LineNumberNode number) {
        last = Math.max(last, number.line);
      }
    }
    sources.addLoop(className, first, last);
  }

  /** With one thread a lock does nothing, and a detour could leave the method holding it. */
  private void dropLock(AbstractInsnNode lock) {
    MethodInsnNode nullCheck =
        new MethodInsnNode(INVOKEVIRTUAL, Hierarchy.OBJECT, "getClass", "()Ljava/lang/Class;");
    Code.replace(code, lock, Code.of(nullCheck, new InsnNode(POP)));
  }

  private AbstractInsnNode loadDepth() {
    return new VarInsnNode(ILOAD, depthSlot);
  }
}
