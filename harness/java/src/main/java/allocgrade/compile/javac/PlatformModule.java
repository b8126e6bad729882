package allocgrade.compile.javac;

import allocgrade.io.Folders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.tools.JavaFileManager;

/** The classes of one module of the JDK, listed when a package is first asked for. */
final class PlatformModule implements JavaFileManager.Location {
  private final String name;
  private final List<Path> roots;
  private final Map<String, List<ClassObject>> packages = new HashMap<>();

  PlatformModule(String name, List<Path> roots) {
    this.name = name;
    this.roots = roots;
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public boolean isOutputLocation() {
    return false;
  }

  @Override
  public boolean isModuleOrientedLocation() {
    return false;
  }

  Optional<ClassObject> descriptor() {
    return classesIn("").stream().filter(file -> file.binaryName().equals("module-info")).findAny();
  }

  List<ClassObject> classesIn(String packageName) {
    List<ClassObject> classes = packages.get(packageName);
    if (classes == null) {
      classes = list(packageName);
      if (!classes.isEmpty()) { // Remembering the names that hand-ins make up would leak.
        packages.put(packageName, classes);
      }
    }
    return classes;
  }

  private List<ClassObject> list(String packageName) {
    List<ClassObject> classes = new ArrayList<>();
    String prefix = packageName.isEmpty() ? "" : packageName + ".";
    for (Path root : roots) {
      for (Path file : Folders.list(root.resolve(name).resolve(packageName.replace('.', '/')))) {
        String fileName = file.getFileName().toString();
        if (fileName.endsWith(".class") || fileName.endsWith(".sig")) {
          String binaryName = prefix + fileName.substring(0, fileName.lastIndexOf('.'));
          classes.add(new ClassObject(binaryName, () -> Files.readAllBytes(file)));
        }
      }
    }
    return classes;
  }
}
