package allocgrade.c.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import allocgrade.intake.SourceFile;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * The only files that clang can see. They are written under numbers, and an overlay gives them
 * their paths and hides the real file system. So no name of the student's reaches the disk, and no
 * {@code #include}, {@code #embed} or pragma finds anything else.
 */
final class VirtualFiles {
  static final String HAND_IN = "/hand-in/";
  static final String RUBRIC = "/rubric/";
  static final String STARTER = "/starter/";
  static final String LIBC = "/libc/";

  private final Workspace workspace;
  private final Map<String, String> entries = new TreeMap<>();
  private final Map<String, String> handInPaths = new HashMap<>();
  private int written;

  VirtualFiles(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Adds or replaces a file under one of the four roots. */
  void put(String root, SourceFile file) {
    String path = path(root, file.path());
    Path real = workspace.write(written++ + ".txt", file.text().getBytes(UTF_8));
    String target = real.toString().replace("\\", "\\\\").replace("\"", "\\\"");
    entries.put(
        key(path),
        "{\"type\": \"file\", \"name\": \"%s\", \"external-contents\": \"%s\"}"
            .formatted(path, target));
    if (root.equals(HAND_IN)) {
      handInPaths.put(key(path), file.path());
    }
  }

  /** Returns what clang calls a file. It can stand in quotes, and stays under the root. */
  static String path(String root, String path) {
    return root
        + path.replaceAll("[\"\\\\:\\p{C}\\p{Zl}\\p{Zp}]", "_")
            .replaceAll("(?<![^/])\\.\\.(?![^/])", "__");
  }

  /** Returns the path in the hand-in of a file that clang named; empty if it is not in there. */
  String handInPath(String named) {
    return handInPaths.getOrDefault(key(named), "");
  }

  /** Writes the overlay, and returns its file's name. Names match in any case, as on Windows. */
  String overlay() {
    String text =
        "{\"version\": 0, \"fallthrough\": false, \"case-sensitive\": false,"
            + " \"use-external-names\": false, \"roots\": [\n"
            + String.join(",\n", entries.values())
            + "]}\n";
    workspace.write("overlay.yaml", text.getBytes(UTF_8));
    return "overlay.yaml";
  }

  private static String key(String path) {
    Deque<String> names = new ArrayDeque<>();
    for (String name : path.toLowerCase(Locale.ROOT).split("[/\\\\]", -1)) {
      if (name.equals("..")) {
        names.pollLast();
      } else if (!name.isEmpty() && !name.equals(".")) {
        names.add(name);
      }
    }
    return String.join("/", names);
  }
}
