package allocgrade.sandbox.rewrite;

import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.DUP_X1;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.NEWARRAY;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SIPUSH;
import static org.objectweb.asm.Opcodes.SWAP;

import allocgrade.sandbox.hooks.ForbiddenCalls;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Small pieces of bytecode that the passes share. */
final class Code {
  private Code() {}

  static String binaryName(String internalName) {
    return internalName.replace('/', '.');
  }

  static String internalName(String binaryName) {
    return binaryName.replace('.', '/');
  }

  static boolean has(int access, int flags) {
    return (access & flags) != 0;
  }

  static boolean isReturn(AbstractInsnNode instruction) {
    return instruction.getOpcode() >= IRETURN && instruction.getOpcode() <= RETURN;
  }

  static InsnList of(AbstractInsnNode... instructions) {
    InsnList code = new InsnList();
    for (AbstractInsnNode instruction : instructions) {
      code.add(instruction);
    }
    return code;
  }

  static AbstractInsnNode push(int value) {
    if (value >= 0 && value <= 5) {
      return new InsnNode(ICONST_0 + value);
    }
    return value == (short) value ? new IntInsnNode(SIPUSH, value) : new LdcInsnNode(value);
  }

  /** Calls a static hook, given its descriptor without the guard, after {@code arguments}. */
  static InsnList hook(
      Class<?> owner, String name, String descriptor, AbstractInsnNode... arguments) {
    InsnList code = of(arguments);
    code.add(hook(Type.getInternalName(owner), name, descriptor));
    return code;
  }

  static InsnList hook(String owner, String name, String descriptor) {
    String withGuard = descriptor.replace(")", RuntimeLink.GUARD_DESCRIPTOR + ")");
    return of(RuntimeLink.guard(), new MethodInsnNode(INVOKESTATIC, owner, name, withGuard));
  }

  static InsnList trap(String member) {
    return hook(ForbiddenCalls.class, "forbid", "(Ljava/lang/String;)V", new LdcInsnNode(member));
  }

  /** Moves the top {@code count} ints or references on the stack into a new array. */
  static InsnList pack(int count, Type element) {
    InsnList code =
        of(
            push(count),
            element.equals(Type.INT_TYPE)
                ? new IntInsnNode(NEWARRAY, Opcodes.T_INT)
                : new TypeInsnNode(ANEWARRAY, element.getInternalName()));
    for (int index = count - 1; index >= 0; index--) {
      code.add(of(new InsnNode(DUP_X1), new InsnNode(SWAP), push(index), new InsnNode(SWAP)));
      code.add(new InsnNode(element.getOpcode(Opcodes.IASTORE)));
    }
    return code;
  }

  static void replace(InsnList code, AbstractInsnNode old, InsnList replacement) {
    code.insertBefore(old, replacement);
    code.remove(old);
  }

  /** Starts a stretch of code that stack traces put on {@code line}, if that is known. */
  static InsnList onLine(int line) {
    LabelNode start = new LabelNode();
    return line > 0 ? of(start, new LineNumberNode(line, start)) : of(start);
  }

  /** Returns the line of the first real instruction at or after {@code node}; 0 if unknown. */
  static int lineAt(AbstractInsnNode node) {
    AbstractInsnNode at = node;
    while (at.getOpcode() < 0 && at.getNext() != null) {
      at = at.getNext();
    }
    for (; at != null; at = at.getPrevious()) {
      if (at instanceof LineNumberNode number) {
        return number.line;
      }
    }
    return 0;
  }
}
