package allocgrade.edit;

import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.ICONST_M1;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.SALOAD;

import allocgrade.language.Edit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Edits that add a statement. A forgotten statement mostly resembles code that is there: it calls
 * one of the program's own methods, repeats a statement with other variables, or assigns.
 */
final class Additions {
  private static final int MAX_BLANKS = 4;

  /** A blank for a number has many fillings, so each is less likely. */
  private static final double NUMBER_WEIGHT = 0.6;

  /**
   * A statement with blanks.
   *
   * @param blanks the type of each value that it needs
   * @param code makes it from those values
   */
  private record Template(
      double likelihood,
      List<String> blanks,
      Function<List<Values.Value>, List<AbstractInsnNode>> code) {}

  private final Map<String, ClassNode> classes;
  private final Unchanging unchanging;
  private final List<Template> templates = new ArrayList<>();

  Additions(Map<String, ClassNode> classes, List<Method> methods) {
    this.classes = classes;
    unchanging = new Unchanging(methods);
    Set<String> used = new HashSet<>();
    Set<String> known = new HashSet<>();
    for (Method method : methods) {
      for (AbstractInsnNode instruction : method.code(0, method.size())) {
        if (instruction instanceof MethodInsnNode call) {
          used.add(call.name + call.desc);
        }
      }
      method.statements().forEach(statement -> imitate(method, statement, known));
    }
    for (ClassNode type : classes.values()) {

      for (MethodNode method : type.methods) {
        if (isNamed(method) && changesSomething(method)) {
          boolean forgotten =
              !used.contains(method.name + method.desc) && (method.access & ACC_PUBLIC) == 0;
          callOf(
              type,
              method,
              forgotten
                  ? 4
                  : (method.access & ACC_PUBLIC) == 0 && method.desc.endsWith("V") ? 1 : 0.4);
        }
      }
    }
  }

  private static boolean changesSomething(MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof MethodInsnNode call
          ? call.desc.endsWith("V") && !call.name.startsWith("<")
          : instruction.getOpcode() == PUTFIELD) {
        return true;
      }
    }
    return method.desc.endsWith("V");
  }

  /** Tells whether the source can call a method by its name. */
  static boolean isNamed(MethodNode method) {
    return !method.name.startsWith("<") && (method.access & ACC_SYNTHETIC) == 0;
  }

  static MethodInsnNode call(ClassNode owner, MethodNode method) {
    boolean inInterface = (owner.access & ACC_INTERFACE) != 0;
    int virtual = inInterface ? INVOKEINTERFACE : INVOKEVIRTUAL;
    return new MethodInsnNode(
        (method.access & ACC_STATIC) != 0 ? INVOKESTATIC : virtual,
        owner.name,
        method.name,
        method.desc,
        inInterface);
  }

  /** Offers statements at the end of each run of statements, and less readily inside it. */
  void offer(Method method, Values values, Offers offers) {
    for (Gap gap : Gap.all(method)) {
      if (offers.wants(method, gap.index())) {
        offerAt(
            method,
            values,
            gap.scope(),
            gap.likelihood(),
            (likelihood, code) -> offers.add(Edit.Kind.MISSING, likelihood, gap.filledWith(code)));
        if (gap.before() != null) {
          offerSiblings(gap, gap.before(), offers);
          offerWithSameArguments(gap, gap.before(), values, offers);
        }
      }
    }
  }

  /** Offers calls with the numbers that the call before a gap was given, in any order. */
  private void offerWithSameArguments(Gap gap, Method.Range model, Values values, Offers offers) {
    List<Values.Value> numbers = new ArrayList<>();
    int last = model.to() - 2;
    while (last >= model.from() && gap.method().at(model.to() - 1) instanceof MethodInsnNode) {
      Values.Value argument = values.endingAt(last);
      if (argument == null || !argument.type().equals("I")) {
        break;
      }
      numbers.add(0, argument.weighing(1 / NUMBER_WEIGHT));
      last -= argument.code().size();
    }
    if (numbers.size() > 1 && gap.method().canMove(model, gap.scope())) {
      offerAll(
          templates,
          type -> type.equals("I") ? numbers : values.at(gap.scope(), type),
          0.6,
          (likelihood, code) -> offers.add(Edit.Kind.MISSING, likelihood, gap.filledWith(code)));
    }
  }

  /** Offers the statement before a gap again, with another method, field or offset in it. */
  private void offerSiblings(Gap gap, Method.Range model, Offers offers) {
    Method method = gap.method();
    if (!method.canMove(model, gap.scope())
        || Instructions.slotStored(method.at(model.to() - 1)) >= 0) {
      return;
    }
    for (int index = model.from(); index < model.to(); index++) {
      int changed = index;
      new InstructionChanges(
              classes,
              method,
              (kind, likelihood, patch) -> {
                List<AbstractInsnNode> code =
                    Instructions.join(
                        Instructions.join(method.code(model.from(), changed), patch.code()),
                        method.code(changed + 1, model.to()));
                offers.add(
                    Edit.Kind.MISSING,
                    likelihood * (kind == Edit.Kind.NAME ? 2 : 0.2),
                    gap.filledWith(code));
              })
          .offerAt(index);
    }
  }

  private void offerAt(
      Method method,
      Values values,
      int index,
      double likelihood,
      BiConsumer<Double, List<AbstractInsnNode>> offer) {
    List<Template> all = new ArrayList<>(templates);
    for (Values.Value value : values.at(index)) {
      List<AbstractInsnNode> holder = value.code().subList(0, value.code().size() - 1);
      if (value.code().get(holder.size()).getOpcode() != GETFIELD && !value.isThis()) {
        assignments(method, value, holder, all);
      }
      fieldAssignments(method, value, values, all);
      collectionCalls(value, all);
    }
    offerAll(all, type -> values.at(index, type), likelihood, offer);
  }

  private static void offerAll(
      List<Template> all,
      Function<String, List<Values.Value>> valuesOfType,
      double likelihood,
      BiConsumer<Double, List<AbstractInsnNode>> offer) {
    Map<String, List<Values.Value>> byType = new HashMap<>();
    for (Template template : all) {
      List<List<Values.Value>> choices = new ArrayList<>();
      for (String type : template.blanks()) {
        choices.add(byType.computeIfAbsent(type, valuesOfType));
      }
      fill(template, choices, new ArrayList<>(), likelihood * template.likelihood(), offer);
    }
  }

  private static void fill(
      Template template,
      List<List<Values.Value>> choices,
      List<Values.Value> chosen,
      double likelihood,
      BiConsumer<Double, List<AbstractInsnNode>> offer) {
    if (chosen.size() == choices.size()) {
      offer.accept(likelihood, template.code().apply(chosen));
      return;
    }
    for (Values.Value value : choices.get(chosen.size())) {
      double narrowed =
          likelihood * value.weight() * (value.type().equals("I") ? NUMBER_WEIGHT : 1);
      if (narrowed >= 3 * Offers.MIN_LIKELIHOOD && !chosen.contains(value)) {
        chosen.add(value);
        fill(template, choices, chosen, narrowed, offer);
        chosen.remove(chosen.size() - 1);
      }
    }
  }

  private void callOf(ClassNode type, MethodNode method, double likelihood) {
    List<String> blanks = new ArrayList<>();
    if ((method.access & ACC_STATIC) == 0) {
      blanks.add(Type.getObjectType(type.name).getDescriptor());
    }
    Arrays.stream(Type.getArgumentTypes(method.desc))
        .forEach(argument -> blanks.add(argument.getDescriptor()));
    MethodInsnNode call = call(type, method);
    templates.add(
        new Template(
            likelihood,
            blanks,
            values -> {
              List<AbstractInsnNode> code = new ArrayList<>();
              values.forEach(value -> code.addAll(value.code()));
              return guarded(
                  values,
                  Instructions.join(
                      code, call, Instructions.discard(Type.getReturnType(method.desc))));
            }));
  }

  /** Makes a template of a store or a library call, with a blank for each local variable. */
  private void imitate(Method method, Method.Range statement, Set<String> known) {
    List<AbstractInsnNode> code = method.code(statement.from(), statement.to());
    AbstractInsnNode last = code.get(code.size() - 1);
    if (last instanceof FieldInsnNode
        || (last instanceof MethodInsnNode call
            && (call.name.startsWith("<") || classes.containsKey(call.owner)))) {
      return;
    }
    List<Integer> slots = new ArrayList<>();
    List<String> blanks = new ArrayList<>();
    List<AbstractInsnNode> numbered = new ArrayList<>();
    for (int index = statement.from(); index < statement.to(); index++) {
      AbstractInsnNode instruction = method.at(index);
      int slot = Instructions.slotRead(instruction);
      if (instruction instanceof IincInsnNode
          || Instructions.slotStored(instruction) >= 0
          || isTiedToItsClass(instruction)) {
        return;
      }
      if (slot >= 0 && !slots.contains(slot)) {
        slots.add(slot);
        blanks.add(method.localType(index, slot));
      }
      numbered.add(
          slot < 0 ? instruction : new VarInsnNode(instruction.getOpcode(), slots.indexOf(slot)));
    }
    if (blanks.size() <= MAX_BLANKS && known.add(Instructions.key(numbered) + blanks)) {
      templates.add(
          new Template(
              0.4,
              blanks,
              values -> {
                List<AbstractInsnNode> filled = new ArrayList<>();
                for (AbstractInsnNode instruction : numbered) {
                  filled.addAll(
                      instruction instanceof VarInsnNode blank
                          ? values.get(blank.var).code()
                          : List.of(instruction));
                }
                return guarded(values, filled);
              }));
    }
  }

  /** A forgotten statement often takes its test along: it is skipped if its first number is -1. */
  private static List<AbstractInsnNode> guarded(
      List<Values.Value> values, List<AbstractInsnNode> code) {
    for (Values.Value value : values) {
      if (value.type().equals("I")) {
        return Instructions.join(
            Instructions.join(
                value.code(), new InsnNode(ICONST_M1), new JumpInsnNode(IF_ICMPEQ, Patch.END)),
            code);
      }
    }
    return code;
  }

  /** Adds the assignments to the fields of one of the program's own objects, unless it is null. */
  private void fieldAssignments(
      Method method, Values.Value object, Values values, List<Template> all) {
    List<AbstractInsnNode> guarded =
        Instructions.join(
            Instructions.join(object.code(), new JumpInsnNode(IFNULL, Patch.END)), object.code());
    for (Values.Value field : values.fieldsOf(object)) {
      assignments(method, field.weighing(object.isThis() ? 0.5 : field.weight()), guarded, all);
    }
  }

  private static boolean isTiedToItsClass(AbstractInsnNode instruction) {
    return instruction instanceof InvokeDynamicInsnNode
        || (instruction instanceof MethodInsnNode call
            && call.getOpcode() == INVOKESPECIAL
            && !call.name.startsWith("<"));
  }

  /**
   * Adds the statements that change a value, if it is a variable, a field or an array's element.
   */
  private void assignments(
      Method method, Values.Value place, List<AbstractInsnNode> holder, List<Template> all) {
    List<AbstractInsnNode> read = place.code();
    AbstractInsnNode store = storeFor(read.get(read.size() - 1));
    if (store == null) {
      return;
    }

    double likelihood =
        unchanging.isReadBy(method, read.get(read.size() - 1)) ? 2 : Math.max(0.5, place.weight());
    all.add(
        new Template(
            likelihood,
            List.of(place.type()),
            values -> Instructions.join(Instructions.join(holder, values.get(0).code()), store)));
    if (place.type().startsWith("L") && read.size() > 1) {
      all.add(
          new Template(
              likelihood / 3,
              List.of(),
              values -> Instructions.join(holder, new InsnNode(ACONST_NULL), store)));
    } else if (place.type().equals("I")) {
      List<AbstractInsnNode> both = Instructions.join(holder, read);
      for (int opcode : new int[] {IADD, ISUB}) {
        all.add(
            new Template(
                likelihood / 2,
                List.of("I"),
                values ->
                    Instructions.join(
                        Instructions.join(both, values.get(0).code()),
                        new InsnNode(opcode),
                        store)));
      }
    }
  }

  private static @Nullable AbstractInsnNode storeFor(AbstractInsnNode load) {
    int opcode = load.getOpcode();
    if (load instanceof VarInsnNode variable) {
      return new VarInsnNode(opcode - ILOAD + ISTORE, variable.var);
    }
    if (load instanceof FieldInsnNode field) {
      return new FieldInsnNode(opcode + 1, field.owner, field.name, field.desc);
    }
    return opcode >= IALOAD && opcode <= SALOAD ? new InsnNode(opcode - IALOAD + IASTORE) : null;
  }

  /** Adds the calls that put a number into a library's map or collection, or take one out. */
  private static void collectionCalls(Values.Value holder, List<Template> all) {
    String object = "Ljava/lang/Object;";
    if (holder.form() != Values.Form.VARIABLE || !holder.type().startsWith("Ljava/util/")) {
      return;
    }
    if (holder.type().endsWith("Map;")) {
      all.add(collectionCall(holder, "Map", "remove", "(" + object + ")" + object, List.of("I")));
      all.add(
          collectionCall(
              holder, "Map", "put", "(" + object + object + ")" + object, List.of("I", "I")));
    } else if (holder.type().endsWith("List;")) {
      all.add(collectionCall(holder, "List", "remove", "(I)" + object, List.of("I")));
    } else if (holder.type().endsWith("Set;")) {
      all.add(collectionCall(holder, "Set", "remove", "(" + object + ")Z", List.of("I")));
      all.add(collectionCall(holder, "Set", "add", "(" + object + ")Z", List.of("I")));
    }
  }

  private static Template collectionCall(
      Values.Value holder, String type, String name, String descriptor, List<String> blanks) {
    MethodInsnNode box =
        new MethodInsnNode(INVOKESTATIC, "java/lang/Integer", "valueOf", "(I)Ljava/lang/Integer;");
    MethodInsnNode call =
        new MethodInsnNode(INVOKEINTERFACE, "java/util/" + type, name, descriptor, true);
    return new Template(
        1,
        blanks,
        values -> {
          List<AbstractInsnNode> code = new ArrayList<>(holder.code());
          for (Values.Value value : values) {
            code.addAll(
                descriptor.startsWith("(I") ? value.code() : Instructions.join(value.code(), box));
          }
          return Instructions.join(code, call, new InsnNode(POP));
        });
  }
}
