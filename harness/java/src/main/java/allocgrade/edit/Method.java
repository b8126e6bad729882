package allocgrade.edit;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.INTEGER;
import static org.objectweb.asm.Opcodes.LONG;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.TOP;
import static org.objectweb.asm.Opcodes.UNINITIALIZED_THIS;

import allocgrade.finding.SourceLocation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** One method as an array of instructions, with what the verifier knows before each. */
final class Method {
  /** The types of the slots, as {@link AnalyzerAdapter} gives them: a long takes two. */
  record State(List<Object> locals, List<Object> stack) {}

  /** The instructions from one index up to another. */
  record Range(int from, int to) {}

  final ClassNode owner;
  final MethodNode node;
  final String path;

  private final List<AbstractInsnNode> code = new ArrayList<>();
  private final List<State> states = new ArrayList<>();
  private final List<SourceLocation> locations = new ArrayList<>();
  private final List<Range> statements = new ArrayList<>();
  private final BitSet targets = new BitSet();
  private final BitSet open = new BitSet();

  /** By index and slot, as far as they were asked for. */
  private final @Nullable String[] localTypes;

  private final Map<LabelNode, Integer> labelIndexes = new HashMap<>();
  private final Map<Label, LabelNode> labels = new HashMap<>();

  Method(ClassNode owner, MethodNode node, String path) {
    this.owner = owner;
    this.node = node;
    this.path = path;
    labelCreations();
    AnalyzerAdapter analyzer =
        new AnalyzerAdapter(owner.name, node.access, node.name, node.desc, null);
    SourceLocation location = new SourceLocation(path, 0);
    for (AbstractInsnNode instruction : node.instructions) {
      if (instruction instanceof LabelNode label) {
        labelIndexes.put(label, code.size());
        labels.put(label.getLabel(), label);
      } else if (instruction instanceof LineNumberNode number) {
        location = new SourceLocation(path, number.line);
      } else if (instruction instanceof FrameNode) {
        targets.set(code.size());
      } else {
        State state = new State(snapshot(analyzer.locals), snapshot(analyzer.stack));
        open.set(
            code.size(),
            location.line() > 0
                && instruction.getOpcode() != NEW
                && !state.locals().contains(UNINITIALIZED_THIS));
        code.add(instruction);
        locations.add(location);
        states.add(state);
      }
      instruction.accept(analyzer);
    }
    localTypes = new String[code.size() * node.maxLocals];
    findStatements();
  }

  /** A frame names an object that is not yet constructed by the label of its creation. */
  private void labelCreations() {
    for (AbstractInsnNode instruction : node.instructions.toArray()) {
      if (instruction.getOpcode() == NEW) {
        node.instructions.insertBefore(instruction, new LabelNode());
      }
    }
  }

  private List<Object> snapshot(@Nullable List<Object> types) {
    List<Object> copy = types == null ? new ArrayList<>() : new ArrayList<>(types);
    for (int slot = 0; slot < copy.size(); slot++) {
      if (copy.get(slot) instanceof Label creation) {
        copy.set(slot, labels.getOrDefault(creation, new LabelNode(creation)));
      }
    }
    return copy;
  }

  int size() {
    return code.size();
  }

  AbstractInsnNode at(int index) {
    return code.get(index);
  }

  int opcode(int index) {
    return code.get(index).getOpcode();
  }

  List<AbstractInsnNode> code(int from, int to) {
    return code.subList(from, to);
  }

  State state(int index) {
    return states.get(index);
  }

  int height(int index) {
    return states.get(index).stack().size();
  }

  SourceLocation location(int index) {
    return locations.get(index);
  }

  /** Tells whether a jump or an exception can lead here, so that a frame stands before it. */
  boolean isTarget(int index) {
    return targets.get(index);
  }

  boolean isBranch(int index) {
    return at(index) instanceof JumpInsnNode && opcode(index) != GOTO;
  }

  boolean isStatic() {
    return (node.access & ACC_STATIC) != 0;
  }

  /** Tells whether code may be put in front of this instruction. */
  boolean isOpen(int index) {
    return open.get(index);
  }

  /** Returns the descriptor of a local variable at an index; empty if it holds nothing usable. */
  String localType(int index, int slot) {
    String type = localTypes[index * node.maxLocals + slot];
    if (type == null) {
      type = findLocalType(index, slot);
      localTypes[index * node.maxLocals + slot] = type;
    }
    return type;
  }

  private String findLocalType(int index, int slot) {
    List<Object> locals = state(index).locals();
    String type = slot < locals.size() ? descriptor(locals.get(slot)) : "";
    if (node.localVariables == null || node.localVariables.isEmpty()) {
      return type;
    }
    for (LocalVariableNode variable : node.localVariables) {
      if (variable.index == slot
          && indexOf(variable.start) <= index
          && index <= indexOf(variable.end)) {
        return type.equals("I") && variable.desc.equals("Z") ? "Z" : type;
      }
    }
    return "";
  }

  /** Returns the descriptor of the value that an instruction leaves on the stack, or nothing. */
  String resultType(int index) {
    if (index + 1 == size() || isTarget(index + 1) || !Instructions.yieldsValue(at(index))) {
      return "";
    }
    if (at(index) instanceof VarInsnNode load) {
      return localType(index, load.var);
    }
    List<Object> stack = state(index + 1).stack();
    Object top = stack.get(stack.size() - 1);
    String type = descriptor(top.equals(TOP) ? stack.get(stack.size() - 2) : top);
    return Instructions.yieldsBoolean(at(index)) ? "Z" : type;
  }

  /**
   * Returns where the expression starts that this instruction ends; -1 if it is not a plain one.
   */
  int expressionStart(int last) {
    String type = resultType(last);
    int below = type.isEmpty() ? -1 : height(last + 1) - Type.getType(type).getSize();
    for (int index = last; index >= 0 && Instructions.yieldsValue(at(index)); index--) {
      if (height(index) == below) {
        return index;
      }
      if (isTarget(index)) {
        break;
      }
    }
    return -1;
  }

  /** Returns the instruction that uses up the value which this one leaves. */
  int consumer(int producer) {
    int index = producer + 1;
    while (index + 1 < size() && height(index + 1) > height(producer + 1)) {
      index++;
    }
    return index;
  }

  /** Returns the statements without a jump: they start and end with an empty stack. */
  List<Range> statements() {
    return statements;
  }

  private void findStatements() {
    int from = -1;
    for (int index = 0; index + 1 < size(); index++) {
      if (height(index) == 0) {
        from = index;
      } else if (isTarget(index)) {
        from = -1;
      }
      if (from >= 0 && height(index + 1) == 0 && Instructions.fallsThrough(at(index))) {
        statements.add(new Range(from, index + 1));
      }
    }
  }

  /** Tells whether the variables that a range reads hold the same types at another index. */
  boolean canMove(Range range, int index) {
    for (int at = range.from(); at < range.to(); at++) {
      int slot = Instructions.slotRead(at(at));
      if (slot >= 0
          && (localType(at, slot).isEmpty()
              || !localType(at, slot).equals(localType(index, slot)))) {
        return false;
      }
    }
    return true;
  }

  private int indexOf(LabelNode label) {
    return requireNonNull(labelIndexes.get(label));
  }

  private static String descriptor(Object type) {
    if (type instanceof String name) {
      return name.startsWith("[") ? name : "L" + name + ";";
    }
    if (type.equals(INTEGER)) {
      return "I";
    }
    return type.equals(LONG) ? "J" : "";
  }
}
