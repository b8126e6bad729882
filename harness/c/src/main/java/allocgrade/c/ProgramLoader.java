package allocgrade.c;

import allocgrade.c.runtime.Entries;
import allocgrade.c.runtime.Image;
import allocgrade.io.HarnessException;
import java.util.Map;

/** Defines the classes of one translated program. */
public final class ProgramLoader extends ClassLoader {
  private final Map<String, byte[]> classes;

  public ProgramLoader(Map<String, byte[]> classes) {
    super(ProgramLoader.class.getClassLoader());
    this.classes = classes;
  }

  /** Loads and verifies every class, so that a fault of the translator shows before any run. */
  Entries entries() {
    try {
      for (String name : classes.keySet()) {
        if (!name.startsWith("/")) {
          Class.forName(name, true, this);
        }
      }
      Class<?> entries = loadClass(Image.ENTRIES_CLASS.replace('/', '.'));
      return entries.asSubclass(Entries.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new HarnessException("cannot load a translated C program: " + e, e);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] bytes = classes.get(name);
    if (bytes == null) {
      throw new ClassNotFoundException(name);
    }
    return defineClass(name, bytes, 0, bytes.length);
  }
}
