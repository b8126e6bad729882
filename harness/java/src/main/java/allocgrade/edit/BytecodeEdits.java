package allocgrade.edit;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import allocgrade.finding.SourceLocation;
import allocgrade.intake.SourceFile;
import allocgrade.language.Build;
import allocgrade.language.Edit;
import allocgrade.language.EditableCode;
import allocgrade.language.LoadedSubject;
import allocgrade.language.Variants;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Edits a build whose classes are class files. Those without a source path are left alone. */
public final class BytecodeEdits implements EditableCode {
  /** The most that a patch or a counter needs on the operand stack. */
  static final int PATCH_STACK_SLOTS = 24;

  /** A method has room for 64 KiB, and its jumps stay simple up to half of that. */
  private static final int MAX_METHOD_INSTRUCTIONS = 6000;

  /** Makes a subject of a build. */
  public interface Loader {
    /** Each class loader that is made for the build must be shown to {@code onLoad} first. */
    LoadedSubject load(Build build, Consumer<ClassLoader> onLoad);
  }

  private final Build build;
  private final List<SourceFile> sources;
  private final Loader loader;
  private final Map<String, ClassNode> classes = new TreeMap<>();
  private final List<Method> methods = new ArrayList<>();
  private final Map<Method, Values> values = new HashMap<>();
  private final Points points = new Points();
  private final List<List<Patch>> patchesById = new ArrayList<>();

  public BytecodeEdits(Build build, List<SourceFile> sources, Loader loader) {
    this.build = build;
    this.sources = sources;
    this.loader = loader;
    new TreeMap<>(build.classes()).forEach(this::parse);
    // Compilers put lambdas and classes in different orders.
    methods.sort(
        Comparator.<Method, String>comparing(method -> method.path)
            .thenComparingInt(method -> method.location(0).line())
            .thenComparing(method -> Instructions.key(method.code(0, Math.min(8, method.size())))));
    methods.forEach(points::add);
  }

  private void parse(String name, byte[] classFile) {
    String path = build.sourcePaths().get(name);
    if (path == null) {
      return;
    }
    ClassNode type = new ClassNode();
    new ClassReader(classFile).accept(type, ClassReader.EXPAND_FRAMES);
    if ((type.access & ACC_SYNTHETIC) == 0) {
      classes.put(type.name, type);
      type.methods.stream()
          .filter(method -> isEditable(type, method))
          .forEach(method -> methods.add(new Method(type, method, path)));
    }
  }

  /** Leaves out what the compiler adds to an enum, which differs between compilers. */
  private static boolean isEditable(ClassNode type, MethodNode method) {
    int size = method.instructions.size();
    boolean setsUp = method.name.startsWith("<") || method.name.startsWith("value");
    return size > 0
        && size < MAX_METHOD_INSTRUCTIONS / 6
        && ((method.access & ACC_SYNTHETIC) == 0 || method.name.startsWith("lambda$"))
        && !(setsUp && (type.access & (ACC_ENUM | ACC_INTERFACE)) != 0);
  }

  @Override
  public List<SourceLocation> points() {
    return points.locations();
  }

  @Override
  public List<Edit> changes(BitSet wanted) {
    Offers offers = new Offers(points, wanted, patchesById);
    for (Method method : methods) {
      InstructionChanges instructions = new InstructionChanges(classes, method, offers::add);
      for (int index = 0; index < method.size(); index++) {
        if (offers.wants(method, index)) {
          instructions.offerAt(index);
          new ValueChanges(method, valuesOf(method), offers).offerAt(index);
          new Guards(method, valuesOf(method), offers).offerAt(index);
        }
      }
      StatementChanges.offer(method, offers);
    }
    NamedConstants constants = new NamedConstants(sources, methods);
    classes
        .values()
        .forEach(
            type ->
                constants.offer(
                    type, requireNonNull(build.sourcePaths().get(binaryName(type))), offers));
    return offers.edits();
  }

  @Override
  public List<Edit> additions(BitSet wanted) {
    Offers offers = new Offers(points, wanted, patchesById);
    Additions additions = new Additions(classes, methods);
    methods.forEach(method -> additions.offer(method, valuesOf(method), offers));
    return offers.edits();
  }

  @Override
  public List<Edit> elsewhere(Edit addition) {
    BitSet all = new BitSet();
    all.set(0, points().size());
    Offers offers = new Offers(points, all, patchesById);
    Patch patch = patchesById.get(addition.id()).get(0);
    List<AbstractInsnNode> code =
        patch.code().subList(patch.to() - patch.from(), patch.code().size());
    Map<Boolean, List<Gap>> gaps =
        Gap.all(patch.method()).stream()
            .collect(Collectors.partitioningBy(gap -> gap.filledWith(code).equals(patch)));
    for (Gap gap : requireNonNull(gaps.get(false))) {
      if (gap.suits(code, requireNonNull(gaps.get(true)).get(0).scope())) {
        offers.add(Edit.Kind.MISSING, addition.likelihood(), gap.filledWith(code));
      }
    }
    return offers.edits();
  }

  @Override
  public Variants traced() {
    return new Switches(write((method, writer) -> writer.traced(points)), points().size(), loader);
  }

  /** An edit for which its method has no room is left out, and so changes nothing. */
  @Override
  public Variants load(List<Edit> edits) {
    Map<Method, NavigableMap<Integer, NavigableMap<Integer, Patch>>> byMethod = new HashMap<>();
    Map<Method, Integer> sizes = new HashMap<>();
    for (Edit edit : edits) {
      for (Patch patch : patchesById.get(edit.id())) {
        if (patch.method().size()
                + sizes.merge(patch.method(), patch.code().size() + 4, Integer::sum)
            <= MAX_METHOD_INSTRUCTIONS) {
          byMethod
              .computeIfAbsent(patch.method(), method -> new TreeMap<>())
              .computeIfAbsent(patch.from(), from -> new TreeMap<>())
              .put(edit.id(), patch);
        }
      }
    }
    return new Switches(
        write((method, writer) -> writer.switched(byMethod.getOrDefault(method, new TreeMap<>()))),
        0,
        loader);
  }

  @Override
  public Build build(Edit edit) {
    List<Patch> patches = patchesById.get(edit.id());
    return write(
        (method, writer) ->
            writer.patched(
                patches.stream().filter(patch -> patch.method().equals(method)).toList()));
  }

  private Values valuesOf(Method method) {
    return values.computeIfAbsent(method, absent -> new Values(method, classes));
  }

  private Build write(BiConsumer<Method, MethodWriter> how) {
    Map<MethodNode, Method> byNode = new HashMap<>();
    methods.forEach(method -> byNode.put(method.node, method));
    Map<String, byte[]> files = new HashMap<>(build.classes());
    for (ClassNode type : classes.values()) {
      ClassWriter writer = new ClassWriter(0);
      List<MethodNode> all = type.methods;
      type.methods = List.of();
      type.accept(writer);
      type.methods = all;
      for (MethodNode node : all) {
        Method method = byNode.get(node);
        if (method == null) {
          node.accept(writer);
        } else {
          MethodVisitor out =
              writer.visitMethod(
                  node.access,
                  node.name,
                  node.desc,
                  node.signature,
                  node.exceptions.toArray(new String[0]));
          how.accept(method, new MethodWriter(method, out));
        }
      }
      files.put(binaryName(type), writer.toByteArray());
    }
    return new Build(List.of(), build.facts(), files, build.sourcePaths());
  }

  private static String binaryName(ClassNode type) {
    return type.name.replace('/', '.');
  }
}
