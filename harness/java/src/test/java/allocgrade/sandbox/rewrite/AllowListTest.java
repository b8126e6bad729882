package allocgrade.sandbox.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;

class AllowListTest {
  /** Listed for rubrics that ask for a newer Java than 17. */
  private static final Pattern NEWER = Pattern.compile(".*(Sequenced|MatchException).*");

  private final Hierarchy hierarchy = new Hierarchy(List.of());
  private final Map<String, Map<String, String>> entries = AllowList.BUNDLED.entries();

  @Test
  void everyListedClassExists() {
    assertThat(entries.keySet())
        .filteredOn(name -> !NEWER.matcher(name).matches())
        .allMatch(name -> hierarchy.libraryClass(name) != null);
  }

  @Test
  void everyOverloadThatIsGivenAStandInHasOne() {
    List<MethodInsnNode> calls = new ArrayList<>();
    forEachPublicMethod(
        (owner, method) -> {
          String descriptor = Type.getMethodDescriptor(method);
          String ruling = AllowList.BUNDLED.ruling(owner, method.getName(), descriptor);
          if (ruling != null && !ruling.equals(AllowList.AS_IS)) {
            int opcode =
                Modifier.isStatic(method.getModifiers())
                    ? Opcodes.INVOKESTATIC
                    : Opcodes.INVOKEVIRTUAL;
            MethodInsnNode call = new MethodInsnNode(opcode, owner, method.getName(), descriptor);
            calls.add((MethodInsnNode) Replacements.forCall(ruling, call, owner).getLast());
          }
        });

    assertThat(calls).hasSizeGreaterThan(60);
    assertThat(calls)
        .filteredOn(call -> !exists(call))
        .extracting(call -> call.owner + "." + call.name + call.desc)
        .isEmpty();
  }

  @Test
  void noWildcardLetsThreadsFilesOrReflectionIn() {
    Pattern risky =
        Pattern.compile(
            "\\.parallel|lang\\.(Thread|ClassLoader)|Executor|java\\.io\\.File|java\\.nio\\.file|java\\.net"
                + "|java\\.lang\\.reflect|java\\.lang\\.foreign");
    List<String> allowed = new ArrayList<>();
    forEachPublicMethod(
        (owner, method) -> {
          String descriptor = Type.getMethodDescriptor(method);
          if (AllowList.BUNDLED.ruling(owner, method.getName(), descriptor) != null) {
            allowed.add(method.toString());
          }
        });

    assertThat(allowed.size()).isGreaterThan(2000);
    assertThat(allowed).filteredOn(risky.asPredicate()).isEmpty();
  }

  private void forEachPublicMethod(BiConsumer<String, Method> action) {
    for (String owner : entries.keySet()) {
      Class<?> type = hierarchy.libraryClass(owner);
      for (Method method : type == null ? new Method[0] : type.getDeclaredMethods()) {
        if (Modifier.isPublic(method.getModifiers()) && !method.isBridge()) {
          action.accept(owner, method);
        }
      }
    }
  }

  private static boolean exists(MethodInsnNode call) {
    try {
      Class<?> owner = Class.forName(Code.binaryName(call.owner));
      Method method = Hierarchy.libraryMethod(owner, call.name, call.desc);
      return method != null && Modifier.isPublic(method.getModifiers());
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
