package allocgrade.intake.files;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells what tools leave behind from what people write. */
public final class JunkFiles {
  /** A folder that holds a file of this name is no part of a hand-in. */
  public static final String IGNORE_MARKER = ".allocgrade-ignore";

  private static final Set<String> TOOL_FOLDERS =
      Set.of("__MACOSX", "__pycache__", "node_modules", "nbproject");
  private static final Set<String> BUILD_FOLDERS = Set.of("target", "build", "out", "bin", "dist");
  private static final Pattern BACKUP =
      Pattern.compile("(?i).*(~|\\.(bak|orig|swp))|#.*#|~\\$.*|thumbs\\.db|desktop\\.ini");

  private JunkFiles() {}

  /** Tells whether an operating system, editor, IDE or version control made the item. */
  public static boolean isJunk(Item item) {
    String name = item.name();
    return name.startsWith(".")
        || (item instanceof Item.Folder
            ? TOOL_FOLDERS.contains(name)
            : BACKUP.matcher(name).matches());
  }

  /** Tells whether the item is an output folder of ours, or marked as no part of a hand-in. */
  public static boolean isMarkedIgnored(Item item) {
    return item instanceof Item.Folder folder
        && (folder.name().equals("allocgrade-out")
            || folder.children().stream()
                .anyMatch(
                    child ->
                        child
                            .name()
                            .equals(child instanceof Item.Folder ? ".allocgrade" : IGNORE_MARKER)));
  }

  /** Tells whether a folder has a name that build tools use. A package may have it too. */
  public static boolean isBuildFolder(String name) {
    return BUILD_FOLDERS.contains(name);
  }

  /** Returns the path down to the first of these nested folders that has such a name. */
  public static Optional<String> buildFolder(List<String> folders) {
    return IntStream.range(0, folders.size())
        .filter(depth -> isBuildFolder(folders.get(depth)))
        .mapToObj(depth -> String.join("/", folders.subList(0, depth + 1)) + "/")
        .findFirst();
  }
}
