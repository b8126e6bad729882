package allocgrade.intake.discover;

import allocgrade.intake.files.Archive;
import allocgrade.intake.files.ArchiveException;
import allocgrade.intake.files.FileNames;
import allocgrade.intake.files.Item;
import allocgrade.intake.files.Workspace;
import allocgrade.io.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks for a class within a folder or archive, and keeps open the archives that hold one. */
final class ClassFinder {
  /** How many folders and archives may be wrapped round a class. */
  private static final int MAX_WRAPPERS = 4;

  private final @Nullable String told;
  private final List<Workspace> open = new ArrayList<>();

  /**
   * The items that make up a class.
   *
   * @param beside what lies in the folders and archives wrapped round it
   */
  record ClassFolder(List<Item> items, Optional<LmsDownload> lms, List<Item> beside) {
    ClassFolder alsoBeside(List<Item> more) {
      return new ClassFolder(items, lms, Stream.concat(beside.stream(), more.stream()).toList());
    }
  }

  /** Takes the layout that the user named, if any. */
  ClassFinder(@Nullable String told) {
    this.told = told;
  }

  Optional<ClassFolder> find(Item input) {
    return within(input, 0);
  }

  /** Takes a quick look for an LMS download, which is a zip or a folder. */
  Optional<ClassFolder> findDownload(Item item) {
    if (!(item instanceof Item.Folder) && !FileNames.extension(item.name()).equals("zip")) {
      return Optional.empty();
    }
    int before = open.size();
    Optional<ClassFolder> found =
        within(item, MAX_WRAPPERS - 1).filter(any -> any.lms().isPresent());
    while (found.isEmpty() && open.size() > before) {
      open.remove(before).close();
    }
    return found;
  }

  private Optional<ClassFolder> within(Item item, int wrappers) {
    if (item instanceof Item.Folder folder) {
      return among(folder.children(), wrappers);
    }
    return item instanceof Item.File file && ClassDetection.isArchive(file)
        ? inArchive(file, wrappers)
        : Optional.empty();
  }

  private Optional<ClassFolder> inArchive(Item.File file, int wrappers) {
    // The size of an inner archive is only declared, so it earns no higher limit.
    Workspace workspace = Workspace.forDownload(file.onDisk() == null ? 0 : file.bytes());
    open.add(workspace);
    Optional<ClassFolder> found = Optional.empty();
    try {
      found = among(Archive.open(file, workspace).root().children(), wrappers);
    } catch (ArchiveException e) {
      // Untold, it may be one student's bad archive, and unpacking it will say so.
      if (told != null && wrappers == 0 && !Discovery.PLAIN_LAYOUTS.contains(told)) {
        throw new InputException(
            file.name()
                + " "
                + e.problem()
                + ". Download it again, or unpack it and grade the folder.",
            e);
      }
    }
    if (found.isEmpty()) {
      open.remove(workspace);
      workspace.close();
    }
    return found;
  }

  private Optional<ClassFolder> among(List<Item> items, int wrappers) {
    Optional<LmsDownload> lms = LmsDownload.recognise(items, told);
    List<Item> work = ClassDetection.possibleHandIns(items);
    boolean toldPlain = told != null && Discovery.PLAIN_LAYOUTS.contains(told);
    if (lms.isPresent() || (toldPlain && work.size() > 1) || ClassDetection.isClass(work)) {
      return Optional.of(new ClassFolder(items, lms, List.of()));
    }
    if (work.size() != 1 || wrappers == MAX_WRAPPERS || ClassDetection.isOneProject(items)) {
      return Optional.empty();
    }
    List<Item> others = items.stream().filter(item -> !work.contains(item)).toList();
    return within(work.get(0), wrappers + 1).map(found -> found.alsoBeside(others));
  }

  void close() {
    open.forEach(Workspace::close);
  }
}
