package allocgrade.pool;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Wraps a command so that it has no network, sees only what a JVM needs, and can write nothing. */
final class Bubblewrap {
  private static final List<String> ISOLATION =
      List.of(
          "--unshare-all",
          "--die-with-parent",
          "--new-session",
          "--cap-drop",
          "ALL",
          "--proc",
          "/proc",
          "--dev",
          "/dev");

  /** Where the dynamic linker and the C library live, on one distribution or another. */
  private static final List<String> SYSTEM_LIBRARIES =
      List.of("/lib", "/lib64", "/usr/lib", "/usr/lib64", "/etc/ld.so.cache");

  /** The folders of a JDK whose files distributions move to /etc, leaving links. */
  private static final List<String> LINKING_FOLDERS = List.of("conf", "lib");

  private static final int LINK_DEPTH = 2;

  private final JavaCommand java;
  private final String searchPath;

  /**
   * Prepares to wrap the commands of one JDK and class path.
   *
   * @param searchPath the folders in which to look for {@code bwrap}, as in {@code PATH}
   */
  Bubblewrap(JavaCommand java, @Nullable String searchPath) {
    this.java = java;
    this.searchPath = searchPath == null ? "/usr/bin" : searchPath;
  }

  List<String> around(List<String> command, List<Path> alsoReadable) throws WorkerFailure {
    List<String> wrapped = new ArrayList<>(List.of(executable()));
    wrapped.addAll(ISOLATION);
    List<Object> readable = new ArrayList<>(SYSTEM_LIBRARIES);
    readable.add(JavaCommand.HUGE_PAGE_SETTINGS);
    readable.add(java.javaHome());
    readable.addAll(linkedConfiguration());
    readable.addAll(java.classPath());
    readable.addAll(alsoReadable);
    for (Object path : readable) {
      wrapped.addAll(List.of("--ro-bind-try", path.toString(), path.toString()));
    }
    wrapped.addAll(List.of("--remount-ro", "/dev", "--remount-ro", "/", "--chdir", "/", "--"));
    wrapped.addAll(command);
    return wrapped;
  }

  private String executable() throws WorkerFailure {
    for (String folder : searchPath.split(File.pathSeparator, -1)) {
      File candidate = new File(folder, "bwrap");
      if (candidate.isAbsolute() && candidate.canExecute()) {
        return candidate.getPath();
      }
    }
    throw new WorkerFailure("bwrap is not on PATH");
  }

  private Set<Path> linkedConfiguration() {
    Set<Path> targets = new TreeSet<>();
    for (String folder : LINKING_FOLDERS) {
      addLinkTargets(java.javaHome().resolve(folder), LINK_DEPTH, targets);
    }
    return targets;
  }

  /** Adds, for each link into /etc, the folder of the JDK's own there, or else just its target. */
  private static void addLinkTargets(Path path, int depth, Set<Path> targets) {
    if (Files.isSymbolicLink(path)) {
      Path target = linkTarget(path);
      if (target.startsWith("/etc") && target.getNameCount() > 1) {
        boolean ownFolder = target.getName(1).toString().startsWith("java");
        targets.add(ownFolder ? Path.of("/etc").resolve(target.getName(1)) : target);
      }
      return;
    }
    String[] names = depth == 0 ? null : path.toFile().list();
    for (String name : names == null ? new String[0] : names) {
      addLinkTargets(path.resolve(name), depth - 1, targets);
    }
  }

  private static Path linkTarget(Path link) {
    try {
      return link.resolveSibling(Files.readSymbolicLink(link)).normalize();
    } catch (IOException e) {
      return link;
    }
  }
}
