package allocgrade.intake.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import allocgrade.intake.files.Repairs.Kind;
import allocgrade.io.TextFiles;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Gathers the entries of an archive into a tree that no path can leave. */
final class Entries {
  private static final int MAX_PATH_CHARS = 1024;
  private static final Pattern ESCAPING = Pattern.compile("^/|^[A-Za-z]:/|(^|/)\\.\\.(/|$)");
  private static final Pattern NO_NAME = Pattern.compile("\\.{0,2}|[A-Za-z]:");

  private final Workspace workspace;
  private final Node root = new Node();
  private final Set<Kind> repairs = EnumSet.noneOf(Kind.class);

  /** By path, with a character for each byte. */
  private final Map<String, Maker> undecoded = new LinkedHashMap<>();

  private int folders;

  /** Makes an entry's item, given the last segment of its path. */
  interface Maker extends Function<String, Item> {
    Maker FOLDER = name -> Item.Folder.of(name, List.of());
    Maker LINK = Item.Link::new;

    static Maker file(long bytes, Item.Reader<InputStream> content) {
      return name -> new Item.File(name, bytes, content, null);
    }
  }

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
      undecoded.put(new String(path, ISO_8859_1), maker);
    }
  }

  /** Adds an entry. Of two files with one path, the later counts. */
  void add(String path, Maker maker) throws ArchiveException {
    count(path);
    place(path, maker);
  }

  Archive toArchive(String name, Format format) throws ArchiveException {
    if (!undecoded.isEmpty()) {
      repairs.add(Kind.LEGACY_NAMES);
      Charset charset = legacyCharset();
      for (Map.Entry<String, Maker> entry : undecoded.entrySet()) {
        place(new String(entry.getKey().getBytes(ISO_8859_1), charset), entry.getValue());
      }
    }
    return new Archive(root.toFolder(name), format, repairs);
  }

  private void count(String path) throws ArchiveException {
    workspace.countEntry();
    if (path.length() > MAX_PATH_CHARS) {
      throw ArchiveException.overLimit(
          "holds a path of more than " + MAX_PATH_CHARS + " characters");
    }
  }

  private void place(String given, Maker maker) throws ArchiveException {
    String path = given.replace('\\', '/');
    if (!path.equals(given)) {
      repairs.add(Kind.BACKSLASHES);
    }
    if (ESCAPING.matcher(path).find()) {
      repairs.add(Kind.ESCAPING_PATHS);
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
    byte[] bytes =
        String.join("\n", undecoded.keySet().stream().limit(1000).toList())
            .concat("\n")
            .getBytes(ISO_8859_1);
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
