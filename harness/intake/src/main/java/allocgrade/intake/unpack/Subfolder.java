package allocgrade.intake.unpack;

import allocgrade.intake.HandIn;
import allocgrade.intake.files.ArchiveException;
import allocgrade.intake.files.FileNames;
import allocgrade.intake.files.Format;
import allocgrade.intake.files.Item;
import allocgrade.intake.files.JunkFiles;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The one folder of each hand-in that is to be graded, such as a lab's in a repository.
 *
 * @param path such as {@code labs/lab3}; empty for the whole hand-in
 * @param required whether a hand-in without it is rejected, or else graded whole
 */
public record Subfolder(String path, boolean required) {
  public static final Subfolder NONE = new Subfolder("", false);

  /** A folder or file, and how many archives it lies in. */
  private record Found(Item item, int depth) {}

  /** Tells whether a hand-in has allocators in several folders such as lab2 and lab3. */
  public static boolean wouldHelp(HandIn handIn) {
    return handIn.sources().stream()
            .flatMap(
                source ->
                    FileNames.folders(source.path()).stream()
                        .filter(folder -> folder.matches(".*\\d"))
                        .limit(1)
                        .filter(any -> SourceGuesses.holdsAllocator(source.path(), source.text())))
            .distinct()
            .count()
        > 1;
  }

  /** Finds the folder nearest to the top, in any letter case, and in archives too. */
  Optional<Item.Folder> in(Item.Folder root, Unpacker unpacker) throws IOException {
    List<String> steps =
        Stream.of(path.split("[/\\\\]", 0))
            .filter(step -> !step.isEmpty() && !step.equals("."))
            .toList();
    ArchiveException unreadable = null;
    Deque<Found> queue = new ArrayDeque<>(List.of(new Found(root, 0)));
    while (!queue.isEmpty()) {
      Found next = queue.remove();
      if (next.item() instanceof Item.Folder folder) {
        Optional<Item.Folder> wanted = follow(folder, steps);
        if (wanted.isPresent()) {
          return wanted;
        }
        for (Item child : folder.children()) {
          unpacker.countItem();
          if (!JunkFiles.isJunk(child) && !JunkFiles.isBuildFolder(child.name())) {
            queue.add(new Found(child, next.depth()));
          }
        }
      } else if (next.item() instanceof Item.File file && Format.of(file).isPresent()) {
        try {
          queue.add(new Found(unpacker.open(file, next.depth()).root(), next.depth() + 1));
        } catch (ArchiveException e) {
          unreadable = e;
        }
      }
    }
    if (unreadable != null && required) {
      throw unreadable;
    }
    return required ? Optional.empty() : Optional.of(root);
  }

  private static Optional<Item.Folder> follow(Item.Folder start, List<String> steps) {
    Optional<Item.Folder> at = Optional.of(start);
    for (String step : steps) {
      at =
          at.stream()
              .flatMap(folder -> folder.children().stream())
              .filter(child -> child instanceof Item.Folder && child.name().equalsIgnoreCase(step))
              .map(Item.Folder.class::cast)
              .findFirst();
    }
    return at;
  }
}
