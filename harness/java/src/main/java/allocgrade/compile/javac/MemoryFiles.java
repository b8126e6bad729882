package allocgrade.compile.javac;

import allocgrade.compile.source.Outline;
import allocgrade.compile.source.SourceObject;
import allocgrade.compile.source.SpiNames;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** All that one compilation can see and write: the platform, a hand-in's sources, and no disk. */
final class MemoryFiles implements JavaFileManager {
  private static final Set<Location> LOCATIONS =
      Set.of(
          StandardLocation.SYSTEM_MODULES,
          StandardLocation.CLASS_PATH,
          StandardLocation.SOURCE_PATH,
          StandardLocation.CLASS_OUTPUT);

  private final List<PlatformModule> modules;
  private final List<ClassObject> spi;
  private final Map<String, Outline> sources;
  private final Map<SourceObject, Outline> offered = new HashMap<>();
  private final Map<String, byte[]> classes = new TreeMap<>();
  private final Map<String, String> sourcePaths = new TreeMap<>();

  /**
   * Sets out the files.
   *
   * @param sources the file in which to find each top-level class, by its full name
   */
  MemoryFiles(List<PlatformModule> modules, List<ClassObject> spi, Map<String, Outline> sources) {
    this.modules = modules;
    this.spi = spi;
    this.sources = sources;
  }

  /** Returns the object to give the compiler for the file that it starts from. */
  SourceObject start(Outline file) {
    return offer(file, "");
  }

  /** Returns the sources that the compiler has read, sorted by path. */
  List<Outline> used() {
    return offered.entrySet().stream()
        .filter(entry -> entry.getKey().wasRead())
        .map(Map.Entry::getValue)
        .distinct()
        .sorted(Comparator.comparing(Outline::path))
        .toList();
  }

  Map<String, byte[]> classes() {
    return classes;
  }

  Map<String, String> sourcePaths() {
    return sourcePaths;
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<Kind> kinds, boolean recurse) {
    List<JavaFileObject> files = new ArrayList<>();
    if (location == StandardLocation.SOURCE_PATH) {
      sources.forEach(
          (name, file) -> {
            if (file.packageName().equals(packageName)) {
              files.add(offer(file, name));
            }
          });
    } else if (location instanceof PlatformModule module) {
      files.addAll(module.classesIn(packageName));
    } else if (location == StandardLocation.CLASS_PATH && packageName.equals(SpiNames.PACKAGE)) {
      files.addAll(spi);
    }
    return files;
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return file instanceof ClassObject compiled
        ? compiled.binaryName()
        : ((SourceObject) file).binaryName();
  }

  @Override
  public @Nullable JavaFileObject getJavaFileForInput(Location location, String name, Kind kind) {
    return location instanceof PlatformModule module
            && name.equals("module-info")
            && kind == Kind.CLASS
        ? module.descriptor().orElse(null)
        : null;
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String binaryName, Kind kind, FileObject sibling) {
    sourcePaths.put(binaryName, sibling.getName());
    return new SimpleJavaFileObject(URI.create("memory:/output"), kind) {
      @Override
      public OutputStream openOutputStream() {
        return new ByteArrayOutputStream() {
          @Override
          public void close() {
            classes.put(binaryName, toByteArray());
          }
        };
      }
    };
  }

  @Override
  public Iterable<Set<Location>> listLocationsForModules(Location location) {
    return location == StandardLocation.SYSTEM_MODULES
        ? List.of(new LinkedHashSet<>(modules))
        : List.of();
  }

  @Override
  public String inferModuleName(Location location) {
    return location.getName();
  }

  @Override
  public boolean hasLocation(Location location) {
    return location instanceof PlatformModule || LOCATIONS.contains(location);
  }

  /** Returns a loader in which the compiler finds no plug-in and no processor. */
  @Override
  public ClassLoader getClassLoader(Location location) {
    return ClassLoader.getPlatformClassLoader();
  }

  @Override
  public boolean isSameFile(FileObject one, FileObject other) {
    return one.getName().equals(other.getName());
  }

  @Override
  public @Nullable FileObject getFileForInput(Location location, String packageName, String name) {
    return null;
  }

  @Override
  public FileObject getFileForOutput(
      Location location, String packageName, String name, FileObject sibling) {
    throw new UnsupportedOperationException("only classes are written");
  }

  @Override
  public boolean handleOption(String current, Iterator<String> remaining) {
    return false;
  }

  @Override
  public int isSupportedOption(String option) {
    return -1;
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}

  private SourceObject offer(Outline file, String binaryName) {
    SourceObject object = new SourceObject(file.source(), binaryName);
    offered.put(object, file);
    return object;
  }
}
