package allocgrade.intake.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Something in a folder or an archive. A name is one path segment, safe to print. No item is ever
 * written to disk under its name.
 */
public sealed interface Item {
  String name();

  /** Reads part of a tree. It may be called again, and from several threads. */
  interface Reader<T> {
    T read() throws IOException;
  }

  /** A folder, whose children come sorted by name. */
  record Folder(String name, Supplier<List<Item>> listing) implements Item {
    public static Folder of(String name, Collection<? extends Item> children) {
      List<Item> sorted = new ArrayList<>(children);
      sorted.sort(Comparator.comparing(Item::name));
      return new Folder(name, () -> Collections.unmodifiableList(sorted));
    }

    public List<Item> children() {
      return listing.get();
    }

    public boolean holds(String childName) {
      return children().stream().anyMatch(child -> child.name().equals(childName));
    }
  }

  /**
   * A regular file.
   *
   * @param onDisk where it lies, unless it is in an archive
   */
  record File(String name, long bytes, Reader<InputStream> content, @Nullable Path onDisk)
      implements Item {

    /** Returns the content, or as much of it as {@code maxBytes}. */
    public byte[] read(int maxBytes) throws IOException {
      try (InputStream in = content.read()) {
        return in.readNBytes(maxBytes);
      }
    }

    public File named(String newName) {
      return new File(newName, bytes, content, onDisk);
    }
  }

  /** A link, device or pipe. It is never opened. */
  record Link(String name) implements Item {}
}
