package allocgrade.intake.discover;

import allocgrade.intake.files.Disk;
import allocgrade.intake.files.Item;
import allocgrade.io.Bundled;
import allocgrade.io.InputException;
import allocgrade.io.Names;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The model allocators that {@code reference:NAME} stands for. */
final class References {
  private static final String PREFIX = "reference:";
  private static final List<String> NAMES =
      List.of(
          "dumb",
          "banked",
          "boundary-tag",
          "hole-list",
          "segregated",
          "malloc-c32",
          "malloc-c64",
          "small-heaps-c",
          "fragments-c");

  private References() {}

  static boolean isReference(String argument) {
    return argument.startsWith(PREFIX);
  }

  /** A student's kit ships without most of them. */
  static List<String> names() {
    return NAMES.stream().filter(name -> Files.isDirectory(folder(name))).toList();
  }

  static Item item(String argument) {
    String name = argument.substring(PREFIX.length()).toLowerCase(Locale.ROOT);
    if (!names().contains(name)) {
      throw new InputException(Names.unknown("model allocator", name, names()));
    }
    return new Item.Folder("reference-" + name, ((Item.Folder) Disk.named(folder(name))).listing());
  }

  /** A Java model's folder is its package, which has no hyphen. */
  private static Path folder(String name) {
    Path models = Bundled.with(References.class).path("reference");
    return models.resolve(Files.isDirectory(models.resolve(name)) ? name : name.replace("-", ""));
  }
}
