package allocgrade.sandbox.rewrite;

import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.Remapper;

/** Renames classes, and nothing else. It remembers each descriptor, as code repeats a few. */
final class ClassRenamer extends Remapper {
  private final Map<String, String> names;
  private final Map<String, String> descriptors = new HashMap<>();

  /** Takes internal names. */
  ClassRenamer(Map<String, String> names) {
    super(Opcodes.ASM9);
    this.names = names;
  }

  @Override
  public String map(String name) {
    return names.getOrDefault(name, name);
  }

  @Override
  public String mapDesc(String descriptor) {
    String known = descriptors.get(descriptor);
    return known != null ? known : remember(descriptor, super.mapDesc(descriptor));
  }

  @Override
  public String mapMethodDesc(String descriptor) {
    String known = descriptors.get(descriptor);
    return known != null ? known : remember(descriptor, super.mapMethodDesc(descriptor));
  }

  /** A pattern switch names the class of an enum constant by a string. */
  @Override
  public Object mapValue(Object value) {
    if (value instanceof ConstantDynamic constant
        && constant.getDescriptor().equals("Ljava/lang/constant/ClassDesc;")
        && constant.getBootstrapMethodArgumentCount() == 2
        && constant.getBootstrapMethodArgument(1) instanceof String name) {
      return new ConstantDynamic(
          constant.getName(),
          constant.getDescriptor(),
          constant.getBootstrapMethod(),
          super.mapValue(constant.getBootstrapMethodArgument(0)),
          Code.binaryName(map(Code.internalName(name))));
    }
    return super.mapValue(value);
  }

  private String remember(String descriptor, String renamed) {
    descriptors.put(descriptor, renamed);
    return renamed;
  }
}
