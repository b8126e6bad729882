package allocgrade.kit;

import allocgrade.intake.SourceLanguage;
import allocgrade.intake.files.JunkFiles;
import allocgrade.io.AtomicFiles;
import allocgrade.io.Folders;
import allocgrade.io.InputException;
import allocgrade.io.OutputNames;
import allocgrade.io.OwnFiles;
import allocgrade.io.UserSetting;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A student's own files, packed as a zip. */
public final class HandInArchive {
  /** The name of the archive. */
  public static final String NAME = "handin.zip";

  private static final long MAX_BYTES = 64 << 20;

  /** What the kit brought and what tools make, at the top of the folder. */
  private static final Set<String> NOT_THEIR_WORK =
      Set.of(
          "allocgrade",
          "allocgrade.cmd",
          OutputNames.DEFAULT_FOLDER,
          Handout.ASSIGNMENT,
          "pom.xml",
          NAME,
          "target",
          "build",
          "out",
          "bin");

  private HandInArchive() {}

  /**
   * Packs {@code folder} into {@code outDir}, and returns the paths of the files in the archive.
   * Links and hidden files stay behind.
   */
  public static List<String> write(Path folder, Path outDir) {
    if (!Files.isDirectory(folder)) {
      throw new InputException(folder + " is not a folder. Name the folder that holds your work.");
    }
    try {
      Path root = folder.toRealPath();
      Path out = Files.createDirectories(outDir).toRealPath();
      keepOutOfLaterChecks(root, out);
      FileSet files = read(root, workIn(root, root).toList());
      OwnFiles.write(out.resolve(NAME), files.zip());
      return files.paths();
    } catch (IOException e) {
      throw new InputException("cannot pack " + folder + " into " + outDir + ": " + e, e);
    }
  }

  /** An archive among the sources would be unpacked, and graded as a second allocator. */
  private static void keepOutOfLaterChecks(Path root, Path out) {
    if (!out.startsWith(root)) {
      return;
    }
    if (out.equals(root) || holdsSources(out)) {
      throw new InputException(
          out + " holds your work. Give " + UserSetting.OUTPUT_FOLDER + " a folder of its own.");
    }
    if (!isMarked(out)) {
      AtomicFiles.write(out.resolve(JunkFiles.IGNORE_MARKER), Handout.IGNORE_TEXT);
    }
  }

  private static boolean holdsSources(Path folder) {
    return !isMarked(folder)
        && Folders.filesUnder(folder).keySet().stream()
            .anyMatch(file -> SourceLanguage.ofFile(file).isPresent());
  }

  private static Stream<Path> workIn(Path folder, Path root) {
    return Folders.list(folder).stream()
        .filter(entry -> isWork(entry, root) && !Files.isSymbolicLink(entry))
        .flatMap(entry -> Files.isRegularFile(entry) ? Stream.of(entry) : workIn(entry, root));
  }

  private static boolean isWork(Path entry, Path root) {
    String name = entry.getFileName().toString();
    return !name.startsWith(".")
        && !name.endsWith(".class")
        && !name.endsWith(".o")
        && !NOT_THEIR_WORK.contains(root.relativize(entry).toString())
        && !isMarked(entry);
  }

  private static boolean isMarked(Path folder) {
    return Files.exists(folder.resolve(JunkFiles.IGNORE_MARKER));
  }

  private static FileSet read(Path root, List<Path> work) throws IOException {
    FileSet files = new FileSet();
    long bytes = 0;
    for (Path file : work) {
      bytes += Files.size(file);
      if (bytes > MAX_BYTES) {
        throw new InputException(
            "the hand-in grows past "
                + (MAX_BYTES >> 20)
                + " MiB at "
                + file
                + ". Move large files out of it.");
      }
      files.copy(root.relativize(file).toString().replace(File.separatorChar, '/'), file);
    }
    return files;
  }
}
