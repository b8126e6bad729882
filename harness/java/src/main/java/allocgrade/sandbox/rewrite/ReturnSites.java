package allocgrade.sandbox.rewrite;

import static org.objectweb.asm.Opcodes.ACC_BRIDGE;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import allocgrade.sandbox.hooks.Guard;
import allocgrade.sandbox.hooks.SourceMap;
import allocgrade.spi.Allocator;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Makes the allocator's SPI methods note the line at which they return. */
final class ReturnSites {
  private static final String SPI = Type.getInternalName(Allocator.class);

  private final Hierarchy hierarchy;
  private final String allocator;
  private final SourceMap sources;

  ReturnSites(Hierarchy hierarchy, String allocator, SourceMap sources) {
    this.hierarchy = hierarchy;
    this.allocator = allocator;
    this.sources = sources;
  }

  void mark(ClassNode type, MethodNode method) {
    int index = Guard.SPI_METHODS.indexOf(method.name);
    if (index < 0 || Code.has(method.access, ACC_BRIDGE) || !implementsSpi(type, method)) {
      return;
    }
    String className = Code.binaryName(type.name);
    if (isTheOneCalled(type, method)) {
      sources.addStart(method.name, className, Code.lineAt(method.instructions.getFirst()));
    }
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (Code.isReturn(instruction)) {
        int site = sources.addSite(className, Code.lineAt(instruction));
        MethodInsnNode call =
            new MethodInsnNode(
                INVOKEVIRTUAL, Type.getInternalName(Guard.class), "returning", "(II)V");
        method.instructions.insertBefore(
            instruction, Code.of(RuntimeLink.guard(), Code.push(index), Code.push(site), call));
      }
    }
  }

  /** {@code holes} may be declared to return a particular kind of list. */
  private boolean implementsSpi(ClassNode type, MethodNode method) {
    return hierarchy.lineage(allocator).contains(type.name)
        && (hierarchy.declarer(SPI, method.name, method.desc) != null
            || (method.name.equals("holes") && method.desc.startsWith("()")));
  }

  private boolean isTheOneCalled(ClassNode type, MethodNode method) {
    return type.name.equals(hierarchy.declarer(allocator, method.name, method.desc));
  }
}
