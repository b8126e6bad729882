package allocgrade.sandbox.rewrite;

import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.NEWARRAY;
import static org.objectweb.asm.Opcodes.T_BOOLEAN;

import allocgrade.sandbox.hooks.Allocations;
import allocgrade.sandbox.hooks.Growth;
import allocgrade.sandbox.hooks.SizeModel;
import allocgrade.sandbox.hooks.Throwables;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Makes one method report the Java objects that it makes. */
final class AllocationHooks {
  /** By the operand of {@code newarray}: boolean, char, float, double, byte, short, int, long. */
  private static final int[] PRIMITIVE_BYTES = {1, 2, 4, 8, 1, 2, 4, 8};

  /** JDK members whose last argument is a capacity, and the bytes for each unit of it. */
  private static final Map<String, Integer> CAPACITIES =
      Map.of(
          "java/util/ArrayList.<init>(I)V", 4,
          "java/util/ArrayDeque.<init>(I)V", 4,
          "java/util/PriorityQueue.<init>(I)V", 4,
          "java/util/Vector.<init>(I)V", 4,
          "java/lang/StringBuilder.<init>(I)V", 1,
          "java/lang/String.repeat(I)Ljava/lang/String;", 1,
          "java/nio/ByteBuffer.allocate(I)Ljava/nio/ByteBuffer;", 1);

  /** JDK methods that return a new array, string or buffer, as an array's {@code clone} does. */
  private static final Set<String> SEQUENCE_MAKERS =
      Set.of(
          "java/util/Arrays.copyOf",
          "java/util/Arrays.copyOfRange",
          "java/lang/String.toCharArray",
          "java/lang/StringBuilder.toString",
          "java/nio/ByteBuffer.allocate");

  private static final Set<String> BOXERS =
      Set.of("java/lang/Integer.valueOf", "java/lang/Long.valueOf");

  private static final Set<String> ADDERS =
      Set.of("add", "addAll", "addFirst", "addLast", "offer", "push", "put", "putAll");

  private final Hierarchy hierarchy;
  private final MethodNode method;
  private final InsnList code;

  AllocationHooks(Hierarchy hierarchy, MethodNode method) {
    this.hierarchy = hierarchy;
    this.method = method;
    this.code = method.instructions;
  }

  void apply() {
    for (AbstractInsnNode instruction : code.toArray()) {
      if (instruction.getOpcode() == NEWARRAY) {
        reserve(instruction, PRIMITIVE_BYTES[((IntInsnNode) instruction).operand - T_BOOLEAN]);
        reportSequence(instruction);
      } else if (instruction.getOpcode() == ANEWARRAY) {
        reserve(instruction, SizeModel.REFERENCE_BYTES);
        reportSequence(instruction);
      } else if (instruction instanceof MultiANewArrayInsnNode grid) {
        replaceGrid(grid);
      } else if (instruction instanceof MethodInsnNode call) {
        reportCall(call);
      }
    }
    Creation.in(method).forEach(this::reportObject);
  }

  private void reportCall(MethodInsnNode call) {
    String member = call.owner + "." + call.name;
    Integer unitBytes = CAPACITIES.get(member + call.desc);
    if (unitBytes != null) {
      reserve(call, unitBytes);
    }
    if (SEQUENCE_MAKERS.contains(member) || (member.startsWith("[") && member.endsWith(".clone"))) {
      reportSequence(call);
    } else if (BOXERS.contains(member)) {
      code.insert(call, Code.hook(Allocations.class, "boxed", "(Ljava/lang/Number;)V", dup()));
    } else if (member.equals("java/lang/StringBuilder.append")) {
      code.insert(call, Code.hook(Growth.class, "appended", "(Ljava/lang/StringBuilder;)V", dup()));
    } else if (addsToCollection(call)) {
      reportAdding(call);
    }
  }

  private boolean addsToCollection(MethodInsnNode call) {
    int count = Type.getArgumentCount(call.desc);
    int slots = Type.getArgumentsAndReturnSizes(call.desc) >> 2;
    return ADDERS.contains(call.name)
        && (count == 1 || count == 2)
        && slots == count + 1
        && !hierarchy.isOwn(call.owner)
        && (hierarchy.isSubtype(call.owner, "java/util/Collection")
            || hierarchy.isSubtype(call.owner, "java/util/Map"));
  }

  /** Copies the receiver from under the call's one or two arguments, none of them wide. */
  private void reportAdding(MethodInsnNode call) {
    InsnList report =
        Type.getArgumentCount(call.desc) == 1
            ? Code.of(new InsnNode(Opcodes.DUP2), new InsnNode(Opcodes.POP))
            : Code.of(
                new InsnNode(Opcodes.DUP2_X1),
                new InsnNode(Opcodes.POP2),
                new InsnNode(Opcodes.DUP_X2));
    report.add(Code.hook(Growth.class, "adding", "(Ljava/lang/Object;)V"));
    code.insertBefore(call, report);
  }

  private void reserve(AbstractInsnNode maker, int elementBytes) {
    code.insertBefore(
        maker, Code.hook(Allocations.class, "reserving", "(II)V", dup(), Code.push(elementBytes)));
  }

  private void reportSequence(AbstractInsnNode maker) {
    code.insert(
        maker, Code.hook(Allocations.class, "madeSequence", "(Ljava/lang/Object;)V", dup()));
  }

  private void replaceGrid(MultiANewArrayInsnNode grid) {
    Type element = Type.getType(grid.desc.substring(grid.dims));
    InsnList call = Code.pack(grid.dims, Type.INT_TYPE);
    // There is no constant for a primitive class, but there is one for an array of it.
    call.add(new LdcInsnNode(Type.getType("[" + element.getDescriptor())));
    call.add(
        new MethodInsnNode(
            INVOKEVIRTUAL, "java/lang/Class", "getComponentType", "()Ljava/lang/Class;"));
    call.add(Code.hook(Allocations.class, "grid", "([ILjava/lang/Class;)Ljava/lang/Object;"));
    call.add(new TypeInsnNode(CHECKCAST, grid.desc));
    Code.replace(code, grid, call);
  }

  private void reportObject(Creation creation) {
    String type = creation.start().desc;
    if (creation.start().getNext().getOpcode() != DUP) {
      return;
    }
    InsnList report =
        !hierarchy.isOwn(type) && hierarchy.isSubtype(type, "java/lang/Throwable")
            ? Code.hook(Throwables.class, "made", "(Ljava/lang/Throwable;)V", dup())
            : Code.hook(
                Allocations.class,
                "madeObject",
                "(Ljava/lang/Object;I)V",
                dup(),
                Code.push(bytesOf(type)));
    code.insert(creation.constructor(), report);
  }

  private int bytesOf(String name) {
    ClassNode type = hierarchy.own(name);
    if (type == null) {
      return SizeModel.HEADER_BYTES;
    }
    int bytes = bytesOf(type.superName);
    for (FieldNode field : type.fields) {
      bytes += Code.has(field.access, ACC_STATIC) ? 0 : 4 * Type.getType(field.desc).getSize();
    }
    return bytes;
  }

  private static AbstractInsnNode dup() {
    return new InsnNode(DUP);
  }
}
