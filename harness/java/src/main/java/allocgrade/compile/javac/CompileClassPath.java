package allocgrade.compile.javac;

import static java.util.Objects.requireNonNull;

import allocgrade.compile.source.SpiNames;
import allocgrade.io.Folders;
import allocgrade.io.HarnessException;
import allocgrade.spi.Allocator;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What hand-ins are compiled against: the JDK's API of one release, and the SPI. The API comes from
 * where {@code javac --release} takes it, but is opened once rather than for every compilation.
 */
final class CompileClassPath {
  private static final String BASE = "java.base";

  /** Folders with one folder for each module. A module's classes may be spread over several. */
  private final List<Path> roots;

  private final List<PlatformModule> baseModule;
  private final List<ClassObject> spi = new ArrayList<>();
  private @Nullable List<PlatformModule> allModules;

  private CompileClassPath(List<Path> roots) {
    this.roots = roots;
    this.baseModule = List.of(new PlatformModule(BASE, roots));
    for (String name : SpiNames.TYPES) {
      spi.add(new ClassObject(SpiNames.PACKAGE + "." + name, () -> spiClass(name)));
    }
  }

  static CompileClassPath of(int release) {
    if (release == Runtime.version().feature()) {
      return new CompileClassPath(
          List.of(FileSystems.getFileSystem(java.net.URI.create("jrt:/")).getPath("/modules")));
    }
    // Each top folder of ct.sym is named by the releases that share it, a base-36 digit for each.
    String digit = Integer.toString(release, Character.MAX_RADIX).toUpperCase(Locale.ROOT);
    Path archive = Path.of(System.getProperty("java.home"), "lib", "ct.sym");
    try {
      return new CompileClassPath(
          Folders.list(FileSystems.newFileSystem(archive).getPath("/")).stream()
              .filter(root -> root.getFileName().toString().contains(digit))
              .toList());
    } catch (IOException e) {
      throw new HarnessException("cannot read " + archive + ". Install a complete JDK.", e);
    }
  }

  List<PlatformModule> baseModule() {
    return baseModule;
  }

  List<PlatformModule> allModules() {
    if (allModules == null) {
      allModules =
          roots.stream()
              .flatMap(root -> Folders.list(root).stream())
              .map(folder -> folder.getFileName().toString())
              .distinct()
              .sorted()
              .map(name -> name.equals(BASE) ? baseModule.get(0) : new PlatformModule(name, roots))
              .filter(module -> module.descriptor().isPresent())
              .toList();
    }
    return allModules;
  }

  List<ClassObject> spi() {
    return spi;
  }

  private static byte[] spiClass(String name) throws IOException {
    try (InputStream in = Allocator.class.getResourceAsStream(name + ".class")) {
      return requireNonNull(in, name).readAllBytes();
    }
  }
}
