package allocgrade.compile.source;

import java.util.List;
import java.util.Set;

/**
 * A top-level or member type, as far as parsing shows it.
 *
 * @param nestedName such as {@code Outer.Inner}
 * @param supertypes as written, without type arguments
 * @param methodNames of the methods that it declares
 * @param mentions every simple name in its code, that of its member types aside
 * @param creates the simple names of the classes that this code makes instances of
 */
public record TypeOutline(
    String packageName,
    String nestedName,
    int line,
    Set<Trait> traits,
    List<String> supertypes,
    Set<String> methodNames,
    Set<String> mentions,
    Set<String> creates) {

  public static String lastPart(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  public boolean isTopLevel() {
    return nestedName.indexOf('.') < 0;
  }

  public String simpleName() {
    return lastPart(nestedName);
  }

  public String fullName() {
    return qualify(nestedName);
  }

  public String binaryName() {
    return qualify(nestedName.replace('.', '$'));
  }

  private String qualify(String name) {
    return packageName.isEmpty() ? name : packageName + "." + name;
  }
}
