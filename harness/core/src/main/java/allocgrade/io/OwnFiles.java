package allocgrade.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import allocgrade.Internal;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes and deletes output in one folder, and never a file that is the user's: one that we did not
 * write, or that was edited since.
 *
 * <p>A hidden list in the folder has the checksum of each file as it was written. A new checksum is
 * listed before its file is replaced, and the old one is dropped after, so a run that is killed
 * leaves every file recognised. An instance reads the list once: use it for one step, on one
 * thread.
 */
@Internal
public final class OwnFiles {
  /** Stands for the checksum of a file that version 1.0 wrote, and of which it kept none. */
  public static final long UNKNOWN = -1;

  private static final String LIST = ".allocgrade-written";
  private static final String HEADER = "allocgrade's own files, format 1\n";
  private static final Pattern ENTRY =
      Pattern.compile("(?m)^(-?\\d{1,10}) ((?:[\\w.*+-]|%[0-9A-F]{2})++)$");
  private static final Pattern OUTSIDE = Pattern.compile("^(\\w:)?[/\\\\]|\\.\\.[/\\\\]|\\x00");
  private static final long MAX_BYTES = 1 << 28;
  private static final int MAX_FILES_SHOWN = 20;

  private final Path folder;
  private final Map<String, Set<Long>> checksums = new TreeMap<>();
  private String stored = "";

  private OwnFiles(Path folder) {
    this.folder = folder;
  }

  /** Reads the list of a folder, which need not exist yet. */
  public static OwnFiles in(Path folder) {
    return in(folder, Map::of);
  }

  /** As {@link #in(Path)}. For a folder with no list, it asks what else is known of its files. */
  public static OwnFiles in(Path folder, Supplier<Map<String, Long>> earlierChecksums) {
    OwnFiles own = new OwnFiles(folder);
    Path list = folder.resolve(LIST);
    if (Files.isRegularFile(list)) {
      own.stored = TextFiles.decode(Folders.read(list)).text();
      for (Matcher entry = ENTRY.matcher(own.stored); entry.find(); ) {
        own.list(URLDecoder.decode(entry.group(2), UTF_8), Long.parseLong(entry.group(1)));
      }
    } else if (Files.isDirectory(folder)) {
      Map<String, Long> earlier = new TreeMap<>(earlierChecksums.get());
      UnlistedOutput.in(folder).forEach(name -> earlier.putIfAbsent(name, UNKNOWN));
      earlier.forEach(own::list);
    }
    return own;
  }

  /** Writes one file, in whichever folder, as {@link #write(Map)} does. */
  public static void write(Path file, byte[] content) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + " is a folder. Name a file.");
    }
    in(file.resolveSibling("")).write(Map.of(file.getFileName().toString(), content));
  }

  /**
   * Writes files by their paths within the folder, and returns their checksums. One that holds the
   * same bytes is left alone.
   *
   * @throws InputException before anything is written, if a file of the user's is in the way
   */
  public Map<String, Long> write(Map<String, byte[]> files) {
    Map<String, Long> written = new TreeMap<>();
    List<String> changed = new ArrayList<>();
    files.forEach(
        (name, content) -> {
          written.put(name, Checksums.of(content));
          if (!Folders.holds(folder.resolve(name), content)) {
            changed.add(name);
          }
        });
    refuse(inTheWay(changed));
    changed.forEach(this::keepCopyIfUnknown);
    written.forEach(this::list);
    save();
    changed.forEach(
        name -> AtomicFiles.write(folder.resolve(name), requireNonNull(files.get(name))));
    written.keySet().forEach(checksums::remove);
    written.forEach(this::list);
    save();
    return written;
  }

  /** Writes texts as UTF-8, as {@link #write(Map)} does. */
  public Map<String, Long> writeTexts(Map<String, String> texts) {
    Map<String, byte[]> files = new TreeMap<>();
    texts.forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
    return write(files);
  }

  /** Deletes those of these files that are ours, and leaves the others. */
  public void delete(Collection<String> names) {
    List<String> ours = names.stream().filter(this::wrote).toList();
    for (String name : ours) {
      keepCopyIfUnknown(name);
      Folders.delete(folder.resolve(name));
    }
    if (!ours.isEmpty()) {
      checksums.keySet().removeIf(name -> !Files.exists(folder.resolve(name)));
      save();
    }
  }

  /** Returns the names of the files that we wrote, whatever has become of them. */
  public List<String> names() {
    return List.copyOf(checksums.keySet());
  }

  /** Tells whether the file is there as we wrote it. */
  public boolean wrote(String name) {
    Set<Long> listed = checksums.get(name);
    Path file = folder.resolve(name);
    return listed != null
        && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
        && file.toFile().length() <= MAX_BYTES
        && (listed.contains(UNKNOWN) || listed.contains(Checksums.of(Folders.read(file))));
  }

  /** Tells whether {@link #write(Map)} would take this file. */
  public boolean canWrite(String name, byte[] content) {
    return isFree(name) || Folders.holds(folder.resolve(name), content);
  }

  /** Returns the user's files among these, a sentence each, for {@link #refuse}. */
  public List<String> inTheWay(Collection<String> names) {
    return names.stream()
        .filter(name -> !isFree(name))
        .sorted()
        .map(
            name ->
                folder.resolve(name)
                    + (checksums.containsKey(name)
                        ? " was changed after allocgrade wrote it."
                        : " is not from allocgrade."))
        .toList();
  }

  /** Throws an {@link InputException} if any file is in the way. */
  public static void refuse(List<String> inTheWay) {
    if (!inTheWay.isEmpty()) {
      int more = inTheWay.size() - MAX_FILES_SHOWN;
      throw new InputException(
          inTheWay.stream().limit(MAX_FILES_SHOWN).collect(Collectors.joining("\n"))
              + (more > 0 ? "\nThere are " + more + " more." : "")
              + "\nYour files are never overwritten. Rename or delete each, or send the output elsewhere. Then run the command again.");
    }
  }

  /** Stores the list, so that it no longer depends on what else was known of the files. */
  public void save() {
    Path list = folder.resolve(LIST);
    StringBuilder text = new StringBuilder();
    checksums.forEach(
        (name, listed) ->
            listed.forEach(
                checksum -> text.append(checksum + " " + URLEncoder.encode(name, UTF_8) + "\n")));
    if (text.isEmpty()) {
      Folders.delete(list);
      stored = "";
    } else if (!stored.equals(HEADER + text)) {
      AtomicFiles.overwrite(list, (HEADER + text).getBytes(UTF_8));
      stored = HEADER + text;
    }
  }

  /** An empty file has nothing to lose. A power cut leaves such files, and so does mktemp. */
  private boolean isFree(String name) {
    Path file = folder.resolve(name);
    return wrote(name)
        || !Files.exists(file, LinkOption.NOFOLLOW_LINKS)
        || (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && file.toFile().length() == 0);
  }

  /** A list can come with a hand-in's folder, so it has no say over files outside. */
  private void list(String name, long checksum) {
    if (!OUTSIDE.matcher(name).find()) {
      checksums.computeIfAbsent(name, unlisted -> new TreeSet<>()).add(checksum);
    }
  }

  /** Without a checksum nobody can tell whether the file was edited. */
  private void keepCopyIfUnknown(String name) {
    Path file = folder.resolve(name);
    if (checksums.getOrDefault(name, Set.of()).contains(UNKNOWN) && Files.isRegularFile(file)) {
      byte[] content = Folders.read(file);
      Folders.update(
          file.resolveSibling(
              ".allocgrade-old." + file.getFileName() + "." + Checksums.of(content)),
          content);
    }
  }
}
