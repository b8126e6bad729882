package allocgrade.sandbox;

import allocgrade.meter.Meter;
import allocgrade.sandbox.hooks.Guard;
import allocgrade.sandbox.hooks.SourceMap;
import allocgrade.spi.Allocator;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Defines one hand-in's classes. Of the class path it shows only the SPI and the hooks. JDK types
 * resolve, since verifying a method that never runs may need them; it is their members that the
 * allow-list guards.
 */
final class StudentLoader extends ClassLoader implements Supplier<Guard> {
  private final Map<String, byte[]> classes;
  private final Guard guard;

  StudentLoader(Map<String, byte[]> classes, Guard guard) {
    super(SourceMap.LOADER_NAME, getPlatformClassLoader());
    this.classes = classes;
    this.guard = guard;
    clearAssertionStatus();
  }

  /** Hands the guard to the link class, through which rewritten code reaches it. */
  @Override
  public Guard get() {
    return guard;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    byte[] bytes = classes.get(name);
    if (bytes != null) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
    }
    return isShared(name) ? Class.forName(name) : getParent().loadClass(name);
  }

  private static boolean isShared(String name) {
    String inPackage = name.substring(0, Math.max(0, name.lastIndexOf('.')));
    return inPackage.equals(Allocator.class.getPackageName())
        || inPackage.equals(Guard.class.getPackageName())
        || name.equals(Meter.class.getName());
  }
}
