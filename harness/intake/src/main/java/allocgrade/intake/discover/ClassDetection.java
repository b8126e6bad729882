package allocgrade.intake.discover;

import allocgrade.intake.SourceLanguage;
import allocgrade.intake.files.FileNames;
import allocgrade.intake.files.Format;
import allocgrade.intake.files.Item;
import allocgrade.intake.files.JunkFiles;
import allocgrade.intake.identity.FolderNames;
import allocgrade.intake.unpack.JavaText;
import allocgrade.intake.unpack.SourceGuesses;
import allocgrade.io.TextFiles;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a class from one student's project by a quick look at the files. */
final class ClassDetection {
  private static final Set<String> PROJECT_FILES =
      Set.of("src", "pom.xml", "build.gradle", "build.gradle.kts", "build.xml");

  /** What students call the parts of one hand-in, and nobody calls a student. */
  private static final Pattern PART =
      Pattern.compile(
          "(?i)(starter|skeleton|solution|backup|old|final|main|tests?|lib|code|sources?|report|docs?|v\\d+)([-_ ]?(code|files))?");

  private static final Pattern NUMBERED_TEAM =
      Pattern.compile("(?i)(g|gr|grp|group|gruppe|groupe|grupo|team|pair)[-_ ]?\\d+");

  private static final int MAX_FILES_SEARCHED = 500;
  private static final int SEARCHED_BYTES = 64 * 1024;

  private ClassDetection() {}

  /** Returns why an item in a class's folder is nobody's hand-in, if it is not. */
  static Optional<String> whySkipped(Item item) {
    if (JunkFiles.isJunk(item)) {
      return Optional.of("hidden, or left by an operating system or editor");
    }
    if (item instanceof Item.Link) {
      return Optional.of("a link or special file, which is never followed");
    }
    if (lookOr(() -> JunkFiles.isMarkedIgnored(item), false)) {
      return Optional.of("allocgrade's own output, or marked .allocgrade-ignore");
    }
    return item instanceof Item.Folder || mayBeHandIn(item)
        ? Optional.empty()
        : Optional.of("not a folder, an archive or a source file");
  }

  static List<Item> possibleHandIns(List<Item> items) {
    return items.stream().filter(item -> whySkipped(item).isEmpty()).toList();
  }

  static boolean mayBeHandIn(Item item) {
    return item instanceof Item.File file
        && (FileNames.isCode(file.name())
            || FileNames.withoutExtension(file.name()).matches(".*\\.(java|c)")
            || FileNames.extension(file.name()).equals("class")
            || isArchive(file));
  }

  static boolean isArchive(Item.File file) {
    return FileNames.isArchive(file.name()) || lookOr(() -> Format.of(file).isPresent(), false);
  }

  static boolean isClone(Item item) {
    return item instanceof Item.Folder folder && lookOr(() -> folder.holds(".git"), false);
  }

  /**
   * Tells whether these possible hand-ins are the work of several students. Sources that are named
   * after their classes are more likely one student's, so it then takes three allocators, not two.
   */
  static boolean isClass(List<Item> work) {
    int needed =
        work.stream()
                .anyMatch(item -> PROJECT_FILES.contains(item.name()) || isNamedAfterItsClass(item))
            ? 3
            : 2;
    return holdAllocators(withoutCProject(work), needed);
  }

  /** Tells whether a folder holds the work of several students, or else several labs of one. */
  static boolean mayBeSection(Item item) {
    return item instanceof Item.Folder folder
        && !isClone(folder)
        && lookOr(
            () -> !isOneProject(folder.children()) && isClass(possibleHandIns(folder.children())),
            false);
  }

  /** Students' folders repeat the names of labs. Sections repeat only the numbers of teams. */
  static boolean areSections(List<Item> folders) {
    List<String> names =
        folders.stream()
            .flatMap(folder -> possibleHandIns(((Item.Folder) folder).children()).stream())
            .map(FolderNames::ofItem)
            .filter(name -> !NUMBERED_TEAM.matcher(name).matches())
            .toList();
    return folders.size() > 1 && Set.copyOf(names).size() == names.size();
  }

  /** Tells whether a folder that is not clearly a class is clearly one hand-in. */
  static boolean isOneProject(List<Item> items) {
    if (items.stream().anyMatch(item -> PROJECT_FILES.contains(item.name()))) {
      return true;
    }
    List<Item> work = possibleHandIns(items);
    boolean hasOwnSources =
        work.stream()
                .anyMatch(
                    item ->
                        isNamedAfterItsClass(item) || SourceGuesses.isNamedAsInALab(item.name()))
            || (work.stream().anyMatch(ClassDetection::isCFile)
                && items.stream().anyMatch(item -> item.name().matches("(?i)makefile|.*\\.h")));
    return hasOwnSources && !holdAllocators(withoutCProject(work), 2);
  }

  /** The C files beside a lab's own file, such as mm.c, are its driver and its earlier versions. */
  private static List<Item> withoutCProject(List<Item> work) {
    return work.stream().anyMatch(item -> SourceGuesses.isNamedAsInALab(item.name()))
        ? work.stream().filter(item -> !isCFile(item)).toList()
        : work;
  }

  private static boolean isCFile(Item item) {
    return item instanceof Item.File && SourceLanguage.C.isSource(item.name());
  }

  private static boolean holdAllocators(List<Item> work, int needed) {
    Stream<Item> holders = work.stream().filter(item -> !isPart(item) && mayHoldAllocator(item));
    return holders.limit(needed).count() == needed;
  }

  private static boolean isPart(Item item) {
    return PART.matcher(FileNames.withoutArchiveExtension(item.name())).matches()
        || JunkFiles.isBuildFolder(item.name());
  }

  private static boolean isNamedAfterItsClass(Item item) {
    return item instanceof Item.File file
        && FileNames.isJava(file.name())
        && lookOr(
            () ->
                JavaText.declares(
                    head(file),
                    FileNames.withoutExtension(FileNames.withoutCopyNumber(file.name()))),
            false);
  }

  private static boolean mayHoldAllocator(Item item) {
    return lookOr(() -> search(item), true);
  }

  private static boolean search(Item start) throws IOException {
    Deque<Item> queue = new ArrayDeque<>(List.of(start));
    for (int seen = 0; seen < MAX_FILES_SEARCHED && !queue.isEmpty(); seen++) {
      Item item = queue.remove();
      if (item instanceof Item.Folder folder) {
        queue.addAll(possibleHandIns(folder.children()));
      } else if (item instanceof Item.File file
          && (isArchive(file)
              ? !isLibrary(file, start)
              : SourceGuesses.holdsAllocator(file.name(), head(file)))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isLibrary(Item.File archive, Item start) {
    return FileNames.extension(archive.name()).equals("jar") && !archive.equals(start);
  }

  private static String head(Item.File file) throws IOException {
    return TextFiles.decode(file.read(SEARCHED_BYTES)).text();
  }

  /** What cannot be read now is reported when its hand-in is unpacked, and stops nobody else's. */
  private static boolean lookOr(Item.Reader<Boolean> look, boolean unreadable) {
    try {
      return look.read();
    } catch (IOException | RuntimeException e) {
      return unreadable;
    }
  }
}
