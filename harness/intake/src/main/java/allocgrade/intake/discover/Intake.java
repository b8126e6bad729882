package allocgrade.intake.discover;

import allocgrade.intake.HandIn;
import allocgrade.intake.SourceLanguage;
import allocgrade.intake.files.Disk;
import allocgrade.intake.files.Item;
import allocgrade.intake.identity.Attempt;
import allocgrade.intake.lms.Layout;
import allocgrade.intake.lms.Layouts;
import allocgrade.intake.unpack.Subfolder;
import allocgrade.intake.unpack.Unpacker;
import allocgrade.io.InputException;
import allocgrade.io.Names;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds hand-ins. Each method throws {@link InputException} for a path or name that is wrong. */
public final class Intake {
  private Intake() {}

  /** Returns one hand-in: a folder, a file, an archive or {@code reference:NAME}. */
  public static Submission single(String pathOrReference) {
    return Submission.of(item(pathOrReference), Attempt.Source.FILES);
  }

  /** Unpacks a folder of any file system, such as a rubric's starter in the product's jar. */
  public static HandIn folder(Path folder) {
    return folder(folder, SourceLanguage.JAVA);
  }

  /** Does the same for any language. */
  public static HandIn folder(Path folder, SourceLanguage language) {
    return Unpacker.unpack(existing(folder), List.of(), Subfolder.NONE, language);
  }

  /**
   * Finds the hand-ins of a class.
   *
   * @param layoutName one of {@link #layoutNames()}, or null to tell it from the files
   */
  public static Download discover(List<String> pathsOrReferences, @Nullable String layoutName) {
    String layout = layoutName == null ? null : layoutName.toLowerCase(Locale.ROOT);
    if (layout != null && !layoutNames().contains(layout)) {
      throw new InputException(Names.unknown("layout", layout, layoutNames()));
    }
    Map<String, Item> inputs = new TreeMap<>();
    for (String given : pathsOrReferences) {
      Item item = item(given);
      inputs.put(
          References.isReference(given)
              ? given
              : path(given).toAbsolutePath().normalize().toString(),
          item);
    }
    return Discovery.run(List.copyOf(inputs.values()), layout);
  }

  /** Returns the layouts that {@link #discover} can be told to expect. */
  public static List<String> layoutNames() {
    return Stream.concat(Layouts.ALL.stream().map(Layout::name), Discovery.PLAIN_LAYOUTS.stream())
        .sorted()
        .toList();
  }

  private static Item item(String pathOrReference) {
    return References.isReference(pathOrReference)
        ? References.item(pathOrReference)
        : existing(path(pathOrReference));
  }

  private static Path path(String given) {
    try {
      return Path.of(given);
    } catch (InvalidPathException e) {
      throw new InputException(
          "cannot use the path "
              + given
              + " here. If it has letters outside ASCII, set LC_ALL=C.UTF-8.",
          e);
    }
  }

  private static Item existing(Path path) {
    if (!Files.isDirectory(path) && !Files.isRegularFile(path)) {
      throw new InputException("there is no file or folder at " + path + ". Check the path.");
    }
    return Disk.named(path);
  }
}
