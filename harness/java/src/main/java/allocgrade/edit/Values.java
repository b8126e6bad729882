package allocgrade.edit;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.ILOAD;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The values that a method has at hand: variables, fields, and its own short expressions. */
final class Values {
  /** The key of the first local variable, which holds the object in all but static methods. */
  static final String THIS = ALOAD + ":0 ";

  private static final int MAX_INSTRUCTIONS = 6;
  private static final int MAX_OF_A_TYPE = 8;

  /** How many instructions away a value that the method never uses is taken to be. */
  private static final int UNUSED_DISTANCE = 60;

  private static final int NEAR_DISTANCE = 12;

  /** What a value is, with how readily one such is taken for another. */
  enum Form {
    VARIABLE(1),
    CONSTANT(0.4),
    EXPRESSION(0.3);

    final double weight;

    Form(double weight) {
      this.weight = weight;
    }
  }

  /**
   * Code that pushes one value.
   *
   * @param key equal for values that are computed alike
   * @param weight how likely it is to be meant at some place, from 0 to 1
   */
  record Value(List<AbstractInsnNode> code, String type, Form form, String key, double weight) {
    static Value of(String type, Form form, List<AbstractInsnNode> code) {
      return new Value(code, type, form, Instructions.key(code), form.weight);
    }

    /** Values are equal if they are one piece of code, which is quick to tell. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
      return other instanceof Value value && code == value.code;
    }

    @Override
    public int hashCode() {
      return key.hashCode();
    }

    boolean isThis() {
      return key.equals(THIS);
    }

    /** Returns it as it weighs so many instructions from where it is used. */
    Value at(int distance) {
      return weighing(form.weight * NEAR_DISTANCE / (NEAR_DISTANCE + distance));
    }

    Value weighing(double other) {
      return new Value(code, type, form, key, other);
    }
  }

  private record Use(Value value, Method.Range range) {}

  private final Method method;
  private final Map<String, ClassNode> classes;
  private final Map<Integer, Value> byLast = new HashMap<>();
  private final List<Use> shortUses = new ArrayList<>();
  private final Map<String, List<Value>> variables = new HashMap<>();
  private final List<Value> everywhere = new ArrayList<>();
  private final Map<Integer, List<Value>> byIndex = new HashMap<>();

  Values(Method method, Map<String, ClassNode> classes) {
    this.method = method;
    this.classes = classes;
    for (int last = 0; last < method.size(); last++) {
      int from = method.expressionStart(last);
      if (from >= 0) {
        List<AbstractInsnNode> code = method.code(from, last + 1);
        Value value = Value.of(method.resultType(last), formOf(code), code);
        byLast.put(last, value);
        if (code.size() <= MAX_INSTRUCTIONS) {
          shortUses.add(new Use(value, new Method.Range(from, last + 1)));
        }
      }
    }
    for (FieldNode field : method.owner.fields) {
      if (field.value == null && (field.access & (ACC_STATIC | ACC_SYNTHETIC)) == ACC_STATIC) {
        everywhere.add(
            Value.of(
                field.desc,
                Form.VARIABLE,
                List.of(new FieldInsnNode(GETSTATIC, method.owner.name, field.name, field.desc))));
      }
    }
    for (int constant = -1; constant <= 1; constant++) {
      everywhere.add(Value.of("I", Form.CONSTANT, List.of(Instructions.push(constant))));
    }
  }

  /** Returns the value that an instruction completes, if that is a plain expression. */
  @Nullable Value endingAt(int last) {
    return byLast.get(last);
  }

  /**
   * Returns the likeliest values of a type that can be had at an index, each weighed by its rank.
   */
  List<Value> at(int index, String type) {
    List<Value> found = new ArrayList<>();
    if (type.equals("Z")) {
      found.add(Value.of("Z", Form.CONSTANT, List.of(Instructions.push(0))).weighing(1));
      found.add(Value.of("Z", Form.CONSTANT, List.of(Instructions.push(1))).weighing(1));
    }
    for (Value value : at(index)) {
      if (found.size() < MAX_OF_A_TYPE && value.type().equals(type)) {
        found.add(value.weighing(2.0 / (2 + found.size())));
      }
    }
    return found;
  }

  /** Returns the values that can be had at an index; those that are used nearby come first. */
  List<Value> at(int index) {
    return byIndex.computeIfAbsent(index, this::rank);
  }

  private List<Value> rank(int index) {
    Map<String, Value> byKey = new LinkedHashMap<>();
    for (int slot = 0; slot < method.state(index).locals().size(); slot++) {
      String type = method.localType(index, slot);
      if (!type.isEmpty()) {
        for (Value value : variable(slot, type)) {
          note(byKey, value);
        }
      }
    }
    for (Value value : everywhere) {
      note(byKey, value.at(value.key().equals("#-1 ") ? NEAR_DISTANCE : UNUSED_DISTANCE));
    }
    for (Use use : shortUses) {
      if (method.canMove(use.range(), index)) {
        note(byKey, use.value().at(Math.abs(use.range().from() - index)));
      }
    }
    List<Value> values = new ArrayList<>(byKey.values());
    values.sort((one, other) -> Double.compare(other.weight(), one.weight()));
    return values;
  }

  /** Returns a local variable and its fields. */
  private List<Value> variable(int slot, String type) {
    List<Value> values = variables.get(slot + type);
    if (values == null) {
      VarInsnNode load = new VarInsnNode(Type.getType(type).getOpcode(ILOAD), slot);
      Value local = Value.of(type, Form.VARIABLE, List.of(load));
      values = new ArrayList<>(List.of(local.at(NEAR_DISTANCE)));
      for (Value field : fieldsOf(local)) {
        values.add(field.at(local.isThis() ? UNUSED_DISTANCE : 2 * NEAR_DISTANCE));
      }
      variables.put(slot + type, values);
    }
    return values;
  }

  /** Returns the fields of a value that is one of the program's own objects. */
  List<Value> fieldsOf(Value object) {
    ClassNode type =
        object.type().startsWith("L")
            ? classes.get(Type.getType(object.type()).getInternalName())
            : null;
    List<Value> fields = new ArrayList<>();
    for (FieldNode field : type == null ? List.<FieldNode>of() : type.fields) {
      if ((field.access & (ACC_STATIC | ACC_SYNTHETIC)) == 0) {
        FieldInsnNode read =
            new FieldInsnNode(GETFIELD, requireNonNull(type).name, field.name, field.desc);
        fields.add(
            Value.of(field.desc, Form.VARIABLE, Instructions.join(object.code(), read))
                .weighing(object.weight()));
      }
    }
    return fields;
  }

  private static void note(Map<String, Value> byKey, Value value) {
    Value known = byKey.get(value.key());
    if (known == null || known.weight() < value.weight()) {
      byKey.put(value.key(), value);
    }
  }

  private static Form formOf(List<AbstractInsnNode> code) {
    AbstractInsnNode last = code.get(code.size() - 1);
    if (Instructions.constant(last) != null) {
      return Form.CONSTANT;
    }
    boolean named =
        last instanceof VarInsnNode || (last instanceof FieldInsnNode && code.size() <= 2);
    return named ? Form.VARIABLE : Form.EXPRESSION;
  }
}
