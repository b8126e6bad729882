package allocgrade.intake.files;

import allocgrade.intake.files.Archive.Oddity;
import allocgrade.io.TextFiles;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Gathers the entries of an archive into a tree that no path can leave. */
final class Entries {
  private static final Pattern ESCAPING = Pattern.compile("^/|^[A-Za-z]:/|(^|/)\\.\\.(/|$)");
  private static final Pattern NO_NAME = Pattern.compile("\\.{0,2}|[A-Za-z]:");

  private final Workspace workspace;
  private final Node root = new Node();
  private final Set<Oddity> oddities = EnumSet.noneOf(Oddity.class);
  private final List<Undecoded> undecoded = new ArrayList<>();
  private int folders;

  /** Makes an entry's item, given the last segment of its path. */
  interface Maker extends Function<String, Item> {
    Maker FOLDER = name -> Item.Folder.of(name, List.of());
    Maker LINK = Item.Link::new;

    static Maker file(long bytes, Item.Reader<InputStream> content) {
      return name -> new Item.File(name, bytes, content, null);
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Undecoded(byte[] path, Maker maker) {}

  Entries(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Adds an entry whose name is in an unknown encoding. */
  void add(byte[] path, Maker maker) throws ArchiveException {
    String text = new String(path, StandardCharsets.UTF_8);
    if (Arrays.equals(text.getBytes(StandardCharsets.UTF_8), path)) {
      add(text, maker);
    } else {
      count(text);
      undecoded.add(new Undecoded(path, maker));
    }
  }

  /** Adds an entry. Of two files with one path, the later counts. */
  void add(String path, Maker maker) throws ArchiveException {
    count(path);
    place(path, maker);
  }

  Archive toArchive(String name, Format format) throws ArchiveException {
    if (!undecoded.isEmpty()) {
      oddities.add(Oddity.LEGACY_NAMES);
      Charset charset = legacyCharset();
      for (Undecoded entry : undecoded) {
        place(new String(entry.path(), charset), entry.maker());
      }
    }
    return new Archive(root.toFolder(name), format, oddities);
  }

  private void count(String path) throws ArchiveException {
    workspace.countEntry();
    if (path.length() > Limits.PATH_CHARS) {
      throw ArchiveException.overLimit(
          "holds a path of more than " + Limits.PATH_CHARS + " characters");
    }
  }

  private void place(String given, Maker maker) throws ArchiveException {
    String path = given.replace('\\', '/');
    if (!path.equals(given)) {
      oddities.add(Oddity.BACKSLASHES);
    }
    if (ESCAPING.matcher(path).find()) {
      oddities.add(Oddity.ESCAPING_PATHS);
    }
    List<String> segments =
        Arrays.stream(path.split("/", 0))
            .filter(segment -> !NO_NAME.matcher(segment).matches())
            .map(FileNames::printable)
            .toList();
    if (segments.isEmpty()) {
      return;
    }
    Item item = maker.apply(segments.get(segments.size() - 1));
    if (item instanceof Item.Folder || path.endsWith("/")) {
      folder(segments);
    } else {
      folder(segments.subList(0, segments.size() - 1)).files.put(item.name(), item);
    }
  }

  /** Folders that have no entry of their own count too, or long paths could fill the heap. */
  private Node folder(List<String> segments) throws ArchiveException {
    Node node = root;
    for (String segment : segments) {
      if (!node.folders.containsKey(segment)) {
        workspace.checkEntries(++folders);
      }
      node = node.folders.computeIfAbsent(segment, absent -> new Node());
    }
    return node;
  }

  /** All names together make a better guess than each alone. Zip's own default is code page 437. */
  private Charset legacyCharset() {
    ByteArrayOutputStream names = new ByteArrayOutputStream();
    undecoded.stream()
        .limit(1000)
        .forEach(
            entry -> {
              names.writeBytes(entry.path());
              names.write('\n');
            });
    byte[] bytes = names.toByteArray();
    TextFiles.Decoded guess = TextFiles.decode(bytes);
    boolean latin = guess.text().codePoints().noneMatch(Entries::isOtherScript);
    boolean dosLetters =
        IntStream.range(0, bytes.length).allMatch(i -> bytes[i] >= 0 || bytes[i] <= (byte) 0xA5);
    return latin && dosLetters ? Charset.forName("IBM437") : guess.charset();
  }

  private static boolean isOtherScript(int c) {
    return Character.isLetter(c) && c >= 'Ͱ';
  }

  private static final class Node {
    final Map<String, Node> folders = new TreeMap<>();
    final Map<String, Item> files = new TreeMap<>();

    Item.Folder toFolder(String name) {
      List<Item> children = new ArrayList<>(files.values());
      folders.forEach((child, node) -> children.add(node.toFolder(child)));
      return Item.Folder.of(name, children);
    }
  }
}
