package allocgrade.mend;

import allocgrade.intake.HandIn;
import allocgrade.intake.SourceFile;
import allocgrade.intake.files.FileNames;
import allocgrade.io.Folders;
import allocgrade.io.InputException;
import allocgrade.io.TextFiles;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The corrected files that staff have put in a folder, one subfolder a hand-in. */
public final class Mends {
  private static final long MAX_BYTES = 2 << 20;
  private static final Pattern LITTER =
      Pattern.compile("(?i)(.*/)?(\\..*|.*~|#.*#|.*\\.(bak|swp|orig)|thumbs\\.db|desktop\\.ini)");
  private static final Pattern SOURCE = Pattern.compile("(?i).*\\.(java|c|h)");

  private final Path root;

  /** The files as staff typed them, by the hand-in's id. */
  private final Map<String, List<SourceFile>> files = new TreeMap<>();

  private final List<String> notices = new ArrayList<>();

  private Mends(Path root) {
    this.root = root;
  }

  /** Reads the corrected files of these hand-ins. The folder need not exist. */
  public static Mends read(Path root, Collection<String> ids) {
    Mends mends = new Mends(root);
    Map<String, String> idsByName = new HashMap<>();
    ids.forEach(id -> idsByName.put(fold(id), id));
    Folders.filesUnder(root)
        .forEach(
            (path, file) -> {
              if (!LITTER.matcher(path).matches()) {
                String[] parts = path.split("/", 2);
                mends.add(idsByName.get(fold(parts[0])), parts[parts.length - 1], file);
              }
            });
    return mends;
  }

  /** Returns a hand-in's corrected files, by their paths within its subfolder. */
  public List<SourceFile> of(String id) {
    return files.getOrDefault(id, List.of());
  }

  /** Names each file that is not used, and says why. */
  public List<String> notices() {
    return notices;
  }

  /**
   * Holds a hand-in's corrected files against its sources. A file stands for the source of the same
   * path, or else for the only one whose path ends so. Any other file is added.
   *
   * @throws InputException if a file could stand for several sources, or two files for one
   */
  public List<Mend> match(String id, List<SourceFile> sources) {
    Map<String, Mend> mends = new TreeMap<>();
    for (SourceFile file : of(id)) {
      SourceFile original = original(id, file, sources);
      Mend mend = new Mend(original.path(), original.text(), file.text());
      if (mends.put(mend.path(), mend) != null) {
        throw new InputException(
            root.resolve(id) + " holds two corrections of " + mend.path() + ". Keep one.");
      }
    }
    return mends.values().stream().filter(m -> !m.original().equals(m.corrected())).toList();
  }

  /** Returns the hand-in with the corrected files in place. */
  public static HandIn apply(HandIn handIn, List<Mend> mends) {
    if (mends.isEmpty()) {
      return handIn;
    }
    Map<String, SourceFile> sources = new TreeMap<>();
    handIn.sources().forEach(file -> sources.put(file.path(), file));
    mends.forEach(mend -> sources.put(mend.path(), new SourceFile(mend.path(), mend.corrected())));
    List<String> repairs = new ArrayList<>(handIn.repairs());
    mends.forEach(mend -> repairs.add("Staff corrected " + mend.path() + "."));
    return new HandIn(List.copyOf(sources.values()), handIn.attachments(), repairs, null);
  }

  /** Returns the file that corrects a source, or else where such a file would go. */
  public Path placeFor(String id, String sourcePath, List<SourceFile> sources) {
    String path =
        of(id).stream()
            .filter(file -> original(id, file, sources).path().equals(sourcePath))
            .map(SourceFile::path)
            .findFirst()
            .orElse(portable(sourcePath));
    Path folder =
        Folders.list(root).stream()
            .filter(named -> fold(named.getFileName().toString()).equals(fold(id)))
            .findFirst()
            .orElse(root.resolve(id));
    return folder.resolve(path);
  }

  private void add(@Nullable String id, String path, Path file) {
    if (id == null) {
      notices.add(
          file
              + " is not used: it must lie in "
              + root.resolve("ID")
              + ", where ID is a hand-in's id.");
    } else if (!SOURCE.matcher(path).matches()) {
      notices.add(file + " is not used: only a source file can be mended.");
    } else {
      String text = TextFiles.read(file, "corrected file", MAX_BYTES).text();
      files
          .computeIfAbsent(id, none -> new ArrayList<>())
          .add(new SourceFile(path, text.replace("\r\n", "\n").replace('\r', '\n')));
    }
  }

  private SourceFile original(String id, SourceFile file, List<SourceFile> sources) {
    String path = fold(portable(file.path()));
    List<Predicate<String>> tests =
        List.of(
            file.path()::equals,
            own -> fold(portable(own)).equals(path),
            own ->
                fold(portable(own)).endsWith("/" + path)
                    || path.endsWith("/" + fold(portable(own))),
            own -> FileNames.lastSegment(fold(portable(own))).equals(FileNames.lastSegment(path)));
    for (Predicate<String> test : tests) {
      List<SourceFile> found = sources.stream().filter(own -> test.test(own.path())).toList();
      if (found.size() > 1) {
        throw new InputException(
            root.resolve(id).resolve(file.path())
                + " could stand for "
                + found.stream().map(SourceFile::path).collect(Collectors.joining(" or "))
                + ". Put it under the whole path of the file that it corrects.");
      }
      if (found.size() == 1) {
        return found.get(0);
      }
    }
    return new SourceFile(file.path(), "");
  }

  /** A student chose the path, so no part of it may lead elsewhere, or be hidden or too long. */
  private static String portable(String path) {
    return Stream.of(path.split("/", -1))
        .map(part -> part.substring(Math.max(0, part.length() - 100)))
        .map(part -> part.replaceAll("[^\\w$ ()+.-]|^[. ]|[. ]$|^$", "_"))
        .collect(Collectors.joining("/"));
  }

  private static String fold(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }
}
