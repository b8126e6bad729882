package allocgrade.edit;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.V17;

import allocgrade.io.HarnessException;
import allocgrade.language.Build;
import allocgrade.language.Edit;
import allocgrade.language.LoadedSubject;
import allocgrade.language.Variants;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;

/**
 * The array that edited classes share with us: the id of the selected edit, then a counter for each
 * point. They reach it through a class whose name no source can spell.
 */
final class Switches implements Variants {
  private static final String CLASS = "hand-in/Switches";
  private static final String FIELD = "all";

  private final int[] all;
  private final LoadedSubject subject;
  private int loads;

  /** Loads edited classes, and adds its own to them. */
  Switches(Build edited, int points, BytecodeEdits.Loader loader) {
    all = new int[1 + points];
    all[0] = -1;
    Map<String, byte[]> classes = new HashMap<>(edited.classes());
    classes.put(CLASS.replace('/', '.'), classFile());
    Map<String, String> paths = new HashMap<>(edited.sourcePaths());
    paths.put(CLASS.replace('/', '.'), CLASS);
    subject = loader.load(new Build(List.of(), edited.facts(), classes, paths), this::connect);
    subject.suspendOutput();
  }

  static void loadSelected(MethodVisitor out) {
    out.visitFieldInsn(GETSTATIC, CLASS, FIELD, "[I");
    out.visitInsn(ICONST_0);
    out.visitInsn(IALOAD);
  }

  static void count(MethodVisitor out, int point, int change) {
    out.visitFieldInsn(GETSTATIC, CLASS, FIELD, "[I");
    Instructions.push(1 + point).accept(out);
    for (int opcode : new int[] {DUP2, IALOAD, ICONST_0 + change, IADD, IASTORE}) {
      out.visitInsn(opcode);
    }
  }

  @Override
  public LoadedSubject subject() {
    return subject;
  }

  @Override
  public void select(Edit edit) {
    all[0] = edit.id();
  }

  @Override
  public BitSet takeReached() {
    BitSet reached = new BitSet();
    for (int point = 1; point < all.length; point++) {
      if (all[point] != 0) {
        reached.set(point - 1);
        all[point] = 0;
      }
    }
    return reached;
  }

  @Override
  public int loads() {
    return loads;
  }

  private void connect(ClassLoader classes) {
    loads++;
    try {
      classes.loadClass(CLASS.replace('/', '.')).getField(FIELD).set(null, all);
    } catch (ReflectiveOperationException e) {
      throw new HarnessException("cannot reach the switches of edited code", e);
    }
  }

  private static byte[] classFile() {
    ClassWriter writer = new ClassWriter(0);
    writer.visit(V17, ACC_PUBLIC | ACC_FINAL, CLASS, null, "java/lang/Object", null);
    writer.visitField(ACC_PUBLIC | ACC_STATIC | ACC_SYNTHETIC, FIELD, "[I", null, null);
    return writer.toByteArray();
  }
}
