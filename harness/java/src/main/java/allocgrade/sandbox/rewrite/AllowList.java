package allocgrade.sandbox.rewrite;

import allocgrade.sandbox.hooks.ResourceLines;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** The JDK members that student code may use, as {@code allowed.txt} lists them. */
final class AllowList {
  static final AllowList BUNDLED = new AllowList();

  /** The ruling on a member that is used as it is. */
  static final String AS_IS = "";

  private final Map<String, Map<String, String>> rulingsByClass = new HashMap<>();

  private AllowList() {
    for (ResourceLines.Entry entry : ResourceLines.read("allowed.txt")) {
      Map<String, String> rulings = new HashMap<>();
      for (String member : entry.text().split(" ", -1)) {
        int arrow = member.indexOf('>');
        rulings.put(
            arrow < 0 ? member : member.substring(0, arrow),
            arrow < 0 ? AS_IS : member.substring(arrow + 1));
      }
      String inPackage = "";
      for (String name : entry.key().split(" ", -1)) {
        int dot = name.lastIndexOf('.') + 1;
        inPackage = dot > 0 ? name.substring(0, dot) : inPackage;
        rulingsByClass.put(Code.internalName(inPackage + name.substring(dot)), rulings);
      }
    }
  }

  /** Returns null if a member is forbidden, {@link #AS_IS}, or the name of its stand-in. */
  @Nullable String ruling(String declarer, String name, String descriptor) {
    Map<String, String> rulings = rulingsByClass.get(declarer);
    if (rulings == null) {
      return null;
    }
    String listedName = name.equals("<init>") ? "new" : name;
    String ruling = rulings.get(listedName + parameters(descriptor));
    return ruling != null ? ruling : rulings.getOrDefault(listedName, rulings.get("*"));
  }

  /** Tells whether any constructor of a class is allowed. */
  boolean isConstructible(String type) {
    for (String member : rulingsByClass.getOrDefault(type, Map.of()).keySet()) {
      if (member.equals("*") || member.equals("new") || member.startsWith("new(")) {
        return true;
      }
    }
    return false;
  }

  /** Returns each listed class with its listed members. */
  Map<String, Map<String, String>> entries() {
    return Collections.unmodifiableMap(rulingsByClass);
  }

  /** Spells a method's parameters as the list does, such as {@code (String,int[])}. */
  static String parameters(String descriptor) {
    if (!descriptor.startsWith("(")) {
      return "";
    }
    List<String> names = new ArrayList<>();
    for (Type parameter : Type.getArgumentTypes(descriptor)) {
      String name = parameter.getClassName();
      names.add(name.substring(name.lastIndexOf('.') + 1));
    }
    return "(" + String.join(",", names) + ")";
  }
}
