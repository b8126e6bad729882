package allocgrade.sandbox.rewrite;

import static java.util.Objects.requireNonNull;

import allocgrade.sandbox.hooks.SourceMap;
import allocgrade.sandbox.hooks.Texts;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;

/**
 * Parses a hand-in's class files. Copies of the SPI are dropped for the real one, and classes in
 * the harness's packages move to a package that Java source cannot spell.
 */
final class ClassFiles {
  private static final String THREAD_RANDOM = "java/util/concurrent/ThreadLocalRandom";

  private final SortedMap<String, byte[]> files;
  private final Map<String, String> sourcePaths;
  private final String prefix;

  /** Puts {@code prefix} before the name of every class of the student's, if it is not empty. */
  ClassFiles(Map<String, byte[]> files, Map<String, String> sourcePaths, String prefix) {
    this.prefix = prefix;
    this.files = new TreeMap<>(files);
    this.sourcePaths = sourcePaths;
    Hierarchy.SPI.forEach(type -> this.files.remove(type.getName()));
  }

  Set<String> names() {
    return files.keySet();
  }

  String loadedName(String name) {
    if (!prefix.isEmpty() && !name.startsWith(Texts.RENAMED_PREFIX)) {
      return prefix + name;
    }
    return name.startsWith("allocgrade.") ? Texts.RENAMED_PREFIX + name : name;
  }

  String pathOf(String name) {
    return requireNonNull(sourcePaths.get(name), name);
  }

  List<ClassNode> parse(SourceMap sources) {
    Map<String, String> renames = renames();
    Remapper remapper = new ClassRenamer(renames);
    List<ClassNode> classes = new ArrayList<>();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      ClassNode type = new ClassNode();
      new ClassReader(file.getValue())
          .accept(
              renames.isEmpty() ? type : new ClassRemapper(type, remapper),
              ClassReader.EXPAND_FRAMES);
      sources.addClass(loadedName(file.getKey()), pathOf(file.getKey()));
      classes.add(type);
    }
    return classes;
  }

  private Map<String, String> renames() {
    Map<String, String> renames = new HashMap<>();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      String name = file.getKey();
      if (!loadedName(name).equals(name)) {
        renames.put(Code.internalName(name), Code.internalName(loadedName(name)));
      }
      // That class cannot be seeded, and Random has all of its methods.
      if (new String(file.getValue(), StandardCharsets.ISO_8859_1).contains(THREAD_RANDOM)) {
        renames.put(THREAD_RANDOM, "java/util/Random");
      }
    }
    return renames;
  }
}
