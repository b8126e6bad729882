package allocgrade.edit;

import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IDIV;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.IREM;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.IUSHR;
import static org.objectweb.asm.Opcodes.IXOR;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LDIV;
import static org.objectweb.asm.Opcodes.LMUL;
import static org.objectweb.asm.Opcodes.LOR;
import static org.objectweb.asm.Opcodes.LREM;
import static org.objectweb.asm.Opcodes.LSHL;
import static org.objectweb.asm.Opcodes.LSHR;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.LUSHR;
import static org.objectweb.asm.Opcodes.LXOR;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.SWAP;

import allocgrade.language.Edit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Edits of one instruction: a comparison, a constant, an operator, a field or a called method. */
final class InstructionChanges {
  /** The tests in the JVM's order: equal, unequal, less, at least, greater, at most. */
  private static final int TESTS = 6;

  private static final int[][] CONFUSED_OPERATORS = {
    {IADD, ISUB}, {IMUL, IDIV, IREM}, {IAND, IOR, IXOR}, {ISHL, ISHR, IUSHR},
    {LADD, LSUB}, {LMUL, LDIV, LREM}, {LAND, LOR, LXOR}, {LSHL, LSHR, LUSHR}
  };

  /** Library methods of one signature that are mistaken for each other. */
  private static final List<List<String>> CONFUSED_METHODS =
      List.of(
          List.of("min", "max"),
          List.of("floorEntry", "lowerEntry", "ceilingEntry", "higherEntry"),
          List.of("floorKey", "lowerKey", "ceilingKey", "higherKey"),
          List.of("floor", "lower", "ceiling", "higher"),
          List.of("firstEntry", "lastEntry"),
          List.of("addFirst", "addLast"),
          List.of("nextSetBit", "nextClearBit"),
          List.of("numberOfLeadingZeros", "numberOfTrailingZeros"),
          List.of("activate", "deactivate"));

  interface Receiver {
    void add(Edit.Kind kind, double likelihood, Patch patch);
  }

  private final Map<String, ClassNode> classes;
  private final Method method;
  private final Receiver offers;

  InstructionChanges(Map<String, ClassNode> classes, Method method, Receiver offers) {
    this.classes = classes;
    this.method = method;
    this.offers = offers;
  }

  void offerAt(int index) {
    AbstractInsnNode instruction = method.at(index);
    Long constant = Instructions.constant(instruction);
    if (constant != null) {
      otherConstants(constant)
          .forEach(
              (other, likelihood) ->
                  offer(
                      Edit.Kind.CONSTANT,
                      likelihood,
                      index,
                      Instructions.withConstant(instruction, other)));
    } else if (method.isBranch(index)) {
      branch(index, (JumpInsnNode) instruction);
    } else if (instruction instanceof MethodInsnNode call && !call.name.startsWith("<")) {
      callee(index, call);
    } else if (instruction instanceof FieldInsnNode access) {
      field(index, access);
    } else {
      operator(index);
    }
  }

  /** Returns what may have been meant in place of a number, with the likelihood of each. */
  static Map<Long, Double> otherConstants(long value) {
    Map<Long, Double> others = new LinkedHashMap<>();
    double word = value % 4 == 0 ? 1 : 0.2;
    double unit = value % 4 == 0 && value != 0 ? 0.3 : 1;
    long[] candidates = {
      value + 1, value - 1, 0, value + 4, value - 4, value + 8, value - 8, 2 * value, value / 2,
      -value, ~value
    };
    double[] likelihoods = {unit, unit, 0.7, word, word, word / 2, word / 2, 0.5, 0.3, 0.2, 0.1};
    for (int i = 0; i < candidates.length; i++) {
      others.merge(candidates[i], likelihoods[i], Math::max);
    }
    others.remove(value);
    return others;
  }

  private void branch(int index, JumpInsnNode jump) {
    int opcode = jump.getOpcode();
    boolean onTruth = opcode <= IFNE && method.resultType(index - 1).equals("Z");
    if (opcode >= IF_ACMPEQ || onTruth) {

      offer(
          Edit.Kind.COMPARISON,
          0.5,
          index,
          new JumpInsnNode(Instructions.opposite(opcode), jump.label));
    } else {
      int first = opcode >= IF_ICMPEQ ? IF_ICMPEQ : IFEQ;
      int test = opcode - first;
      for (int other = 0; other < TESTS; other++) {
        boolean atBoundary = test >= 2 && other == 7 - test;
        if (other != test) {
          offer(
              Edit.Kind.COMPARISON,
              atBoundary ? 1 : test >= 2 && other == (test ^ 6) ? 0.5 : 0.2,
              index,
              new JumpInsnNode(first + other, jump.label));
        }
      }
    }
    // A test of a constant, unlike a plain jump, leaves no code unreachable for the verifier.
    InsnNode drop = new InsnNode(opcode >= IF_ICMPEQ && opcode <= IF_ACMPNE ? POP2 : POP);
    offer(Edit.Kind.CONDITION, 1, index, drop);
    offer(
        Edit.Kind.CONDITION,
        1,
        index,
        drop,
        new InsnNode(ICONST_0),
        new JumpInsnNode(IFEQ, jump.label));
  }

  private void operator(int index) {
    int opcode = method.opcode(index);
    if (opcode < IADD || opcode > LXOR) {
      return;
    }
    for (int[] family : CONFUSED_OPERATORS) {
      if (Arrays.stream(family).anyMatch(member -> member == opcode)) {
        for (int other : family) {
          if (other != opcode) {
            offer(Edit.Kind.OPERATOR, 1.0 / (family.length - 1), index, new InsnNode(other));
          }
        }
      }
    }
  }

  private void callee(int index, MethodInsnNode call) {
    ClassNode owner = classes.get(call.owner);
    List<String> others = new ArrayList<>();
    if (owner == null) {
      CONFUSED_METHODS.stream().filter(names -> names.contains(call.name)).forEach(others::addAll);
    } else {
      for (MethodNode other : owner.methods) {
        boolean isStatic = (other.access & ACC_STATIC) != 0;
        if (other.desc.equals(call.desc)
            && isStatic == (call.getOpcode() == INVOKESTATIC)
            && Additions.isNamed(other)) {
          others.add(other.name);
        }
      }
    }
    others.remove(call.name);
    for (String name : others) {
      offer(
          Edit.Kind.NAME,
          2.0 / (1 + others.size()),
          index,
          new MethodInsnNode(call.getOpcode(), call.owner, name, call.desc, call.itf));
    }
    if (call.desc.contains("II)") && !call.desc.contains("[II)")) {
      offer(Edit.Kind.NAME, 0.5, index, new InsnNode(SWAP), call);
    }
  }

  private void field(int index, FieldInsnNode access) {
    ClassNode owner = classes.get(access.owner);
    boolean isStatic = access.getOpcode() <= PUTSTATIC;
    for (FieldNode other : owner == null ? List.<FieldNode>of() : owner.fields) {
      if (other.desc.equals(access.desc)
          && !other.name.equals(access.name)
          && other.value == null
          && (other.access & (ACC_STATIC | ACC_SYNTHETIC)) == (isStatic ? ACC_STATIC : 0)) {
        offer(
            Edit.Kind.NAME,
            0.3,
            index,
            new FieldInsnNode(access.getOpcode(), access.owner, other.name, other.desc));
      }
    }
  }

  private void offer(Edit.Kind kind, double likelihood, int index, AbstractInsnNode... code) {
    offers.add(kind, likelihood, Patch.of(method, index, code));
  }
}
