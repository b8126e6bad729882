package allocgrade.intake.unpack;

import allocgrade.intake.Attachment;
import allocgrade.intake.files.Archive;
import allocgrade.intake.files.ArchiveException;
import allocgrade.intake.files.FileNames;
import allocgrade.intake.files.Format;
import allocgrade.intake.files.Item;
import allocgrade.intake.files.JunkFiles;
import allocgrade.intake.files.Repairs.Kind;
import allocgrade.io.TextFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Sorts the files of one folder or archive into sources, attachments and what is left out. */
final class FileSorter {
  private static final Set<String> DESCRIPTORS = Set.of("package-info.java", "module-info.java");
  private static final Set<String> MAY_BE_TEXT = Set.of("", "txt", "zip");
  private static final int MAX_PEEKED_BYTES = 128 * 1024;

  private final Unpacker unpacker;
  private final int depth;
  private final Contents contents = new Contents();
  private final List<Found> archives = new ArrayList<>();
  private final List<Found> texts = new ArrayList<>();

  /** Jars and what is in build folders: it counts only if the allocator is nowhere else. */
  private final List<Found> fallbacks = new ArrayList<>();

  private record Found(String path, Item.File file) {
    boolean isJar() {
      return FileNames.extension(path).equals("jar");
    }
  }

  /** Makes a sorter for files that lie within {@code depth} archives. */
  FileSorter(Unpacker unpacker, int depth) {
    this.unpacker = unpacker;
    this.depth = depth;
  }

  Contents gather(Item.Folder root) throws IOException {
    walk(root, "");
    openArchives();
    if (!contents.holdsAllocator()) {
      searchFurther();
    }
    for (Found found : fallbacks) {
      contents.repairs.note(
          Kind.BUILD_OUTPUT,
          JunkFiles.buildFolder(FileNames.folders(found.path())).orElse(found.path()));
    }
    return contents;
  }

  private void walk(Item.Folder folder, String prefix) throws IOException {
    for (Item item : folder.children()) {
      unpacker.countItem();
      String path = prefix + item.name();
      if (JunkFiles.isJunk(item)) {
        noteJunk(item, path);
      } else if (item instanceof Item.Link) {
        contents.repairs.note(Kind.LINK, path);
      } else if (item instanceof Item.File file) {
        sort(new Found(path, file));
      } else if (item instanceof Item.Folder child && !JunkFiles.isMarkedIgnored(child)) {
        walk(child, path + "/");
      }
    }
  }

  /** Version control and CI files belong in a project, so leaving them out is no repair. */
  private void noteJunk(Item item, String path) {
    if (!item.name().startsWith(".git") && !item.name().startsWith(".allocgrade")) {
      contents.repairs.note(Kind.JUNK, item instanceof Item.Folder ? path + "/" : path);
    }
  }

  private void sort(Found found) throws IOException {
    if (found.isJar() || isBuildOutput(found)) {
      fallbacks.add(found);
    } else {
      take(found);
    }
  }

  /** A report may well be built, and a package may be called {@code out}. */
  private static boolean isBuildOutput(Found found) throws IOException {
    List<String> folders = FileNames.folders(found.path());
    if (JunkFiles.buildFolder(folders).isEmpty()
        || FileNames.extension(found.path()).equals("pdf")) {
      return false;
    }
    List<String> declared =
        FileNames.isJava(found.path()) ? JavaText.packageOf(peek(found.file())) : List.of();
    int root = folders.size() - declared.size();
    boolean inItsPackage = root >= 0 && folders.subList(root, folders.size()).equals(declared);
    return !inItsPackage || JunkFiles.buildFolder(folders.subList(0, root)).isPresent();
  }

  private void take(Found found) throws IOException {
    String name = found.file().name();
    if (FileNames.isArchive(name) || Format.of(found.file()).isPresent()) {
      archives.add(found);
    } else if (DESCRIPTORS.contains(FileNames.withoutCopyNumber(name))) {
      contents.repairs.note(Kind.DESCRIPTOR, found.path());
    } else if (unpacker.language.isSource(name)) {
      addSource(found);
    } else {
      byte[] content =
          FileNames.extension(name).equals("pdf")
              ? unpacker.readPdf(found.file())
              : unpacker.readOther(found.file());
      contents.attachments.put(
          found.path(), new Attachment(found.path(), found.file().bytes(), content));
    }
    if (MAY_BE_TEXT.contains(FileNames.extension(name))
        && found.file().bytes() <= MAX_PEEKED_BYTES) {
      texts.add(found);
    }
  }

  private void addSource(Found found) throws IOException {
    String stem = FileNames.withoutExtension(found.path());
    String suffix =
        unpacker.language.isSource(found.path())
            ? "." + FileNames.extension(found.path())
            : unpacker.language.suffix();
    String path = stem.endsWith(suffix) ? stem : stem + suffix;
    if (!path.equals(found.path())) {
      contents.repairs.note(
          FileNames.isJava(path) ? Kind.MISNAMED_SOURCE : Kind.MISNAMED_C_SOURCE, found.path());
    }
    TextFiles.Decoded decoded = unpacker.readSource(path, found.file());
    boolean utf8 = decoded.charset().equals(StandardCharsets.UTF_8);
    if (!utf8 || decoded.byteOrderMark()) {
      contents.repairs.note(
          Kind.ENCODING, path + " (" + (utf8 ? "byte-order mark" : decoded.charset().name()) + ")");
    }
    contents.sources.put(path, decoded.text().replace("\r\n", "\n").replace('\r', '\n'));
  }

  private void openArchives() throws IOException {
    Map<String, Integer> loose = contents.allocatorLengths();
    for (Found found : archives) {
      try {
        mount(found, loose);
      } catch (IOException e) {
        ArchiveException cause = ArchiveException.from(e);
        if (cause.reason() == ArchiveException.Reason.OVER_LIMIT) {
          throw cause;
        }
        contents.unreadable.put(
            found.path(), Rejections.badArchive(found.path(), cause, unpacker.language));
      }
    }
    archives.clear();
  }

  private void mount(Found found, Map<String, Integer> looseAllocators) throws IOException {
    Archive archive = unpacker.open(found.file(), depth);
    Contents packed = new FileSorter(unpacker, depth + 1).gather(archive.root());
    packed.unwrap();
    if (packed.isCopyOfAny(looseAllocators)) {
      contents.repairs.note(Kind.EARLIER_COPY, found.path());
      contents.mountAttachments(found.path() + "/", packed);
      return;
    }
    contents.mount(found.path(), packed);
    archive.repairs().forEach(kind -> contents.repairs.note(kind, found.path()));
    if (!archive.format().fits(found.path())) {
      contents.repairs.note(Kind.MISNAMED_ARCHIVE, found.path());
    }
    if (depth > 0) {
      contents.repairs.note(Kind.NESTED_ARCHIVE, found.path());
    }
  }

  /** Beside a broken attempt at an allocator, a jar is a library and not the student's work. */
  private void searchFurther() throws IOException {
    takeFallbacks(found -> !found.isJar());
    if (contents.sources.values().stream().noneMatch(text -> text.contains("Allocator"))) {
      takeFallbacks(Found::isJar);
    }
    for (Found found : contents.holdsAllocator() ? List.<Found>of() : texts) {
      if (Format.of(found.file()).isEmpty()
          && SourceGuesses.isAllocatorSource(unpacker.language, peek(found.file()))) {
        contents.attachments.remove(found.path());
        contents.unreadable.remove(found.path());
        addSource(found);
      }
    }
  }

  private void takeFallbacks(Predicate<Found> wanted) throws IOException {
    for (Found found : fallbacks.stream().filter(wanted).toList()) {
      take(found);
    }
    fallbacks.removeIf(wanted);
    openArchives();
  }

  private static String peek(Item.File file) throws IOException {
    return TextFiles.decode(file.read(MAX_PEEKED_BYTES)).text();
  }
}
