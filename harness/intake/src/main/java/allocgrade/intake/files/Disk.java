package allocgrade.intake.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import allocgrade.io.HarnessException;
import allocgrade.io.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Shows files of any file system as items, reading a folder only when asked for its children.
 *
 * <p>A file that the host will not let us read is no fault of the student's, so it raises {@link
 * HarnessException}.
 */
public final class Disk {
  private Disk() {}

  /** Returns the item at a path that the user named. Only such a path may be a link. */
  public static Item named(Path path) {
    return item(path);
  }

  private static Item item(Path path, LinkOption... links) {
    BasicFileAttributes kind =
        read(path, () -> Files.readAttributes(path, BasicFileAttributes.class, links));
    String name = nameOf(path);
    if (kind.isDirectory() && !kind.isOther()) {
      return new Item.Folder(name, () -> read(path, () -> list(path)));
    }
    return kind.isRegularFile()
        ? new Item.File(name, kind.size(), () -> read(path, () -> Files.newInputStream(path)), path)
        : new Item.Link(name);
  }

  private static List<Item> list(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return children
          .sorted()
          .map(child -> item(child, LinkOption.NOFOLLOW_LINKS))
          .sorted(Comparator.comparing(Item::name))
          .toList();
    }
  }

  static <T> T read(Path path, Item.Reader<T> reader) {
    try {
      return reader.read();
    } catch (IOException | UncheckedIOException e) {
      throw new HarnessException(
          "cannot read " + path + ". Check that it is there and that you may read it.", e);
    }
  }

  /** A URI keeps the bytes of a name that the locale cannot decode; the path's string does not. */
  private static String nameOf(Path path) {
    String name = Objects.toString(path.toAbsolutePath().normalize().getFileName(), "");
    if (FileNames.isPlainAscii(name) || !path.getFileSystem().equals(FileSystems.getDefault())) {
      return FileNames.printable(name);
    }
    String[] segments = path.toAbsolutePath().normalize().toUri().toASCIIString().split("/", 0);
    String escaped = segments[segments.length - 1].replace("+", "%2B");
    byte[] bytes = URLDecoder.decode(escaped, ISO_8859_1).getBytes(ISO_8859_1);
    return FileNames.printable(TextFiles.decode(bytes).text());
  }
}
