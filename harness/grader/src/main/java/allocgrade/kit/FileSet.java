package allocgrade.kit;

import allocgrade.io.AtomicFiles;
import allocgrade.io.Folders;
import allocgrade.io.HarnessException;
import allocgrade.io.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Files held in memory, to become a folder or an archive that is the same every time. */
final class FileSet {
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2026, 1, 1, 0, 0);
  private static final int PLAIN_MODE = 0100644;
  private static final int EXECUTABLE_MODE = 0100755;

  private final SortedMap<String, byte[]> contents = new TreeMap<>();
  private final Set<String> executables = new HashSet<>();

  /** Adds a file. Paths are relative, with forward slashes. */
  FileSet add(String path, byte[] content) {
    contents.put(path, content);
    return this;
  }

  FileSet add(String path, String text) {
    return add(path, text.getBytes(StandardCharsets.UTF_8));
  }

  FileSet copy(String path, Path source) {
    try {
      return add(path, Files.readAllBytes(source));
    } catch (IOException e) {
      throw new InputException(
          "cannot read " + source + ". Check that it is there and readable.", e);
    }
  }

  FileSet addScript(String path, String text) {
    executables.add(path);
    return add(path, text);
  }

  FileSet copyExecutable(String path, Path source) {
    executables.add(path);
    return copy(path, source);
  }

  FileSet addFolder(String folder, FileSet files) {
    files.contents.forEach((path, content) -> add(folder + "/" + path, content));
    files.executables.forEach(path -> executables.add(folder + "/" + path));
    return this;
  }

  Map<String, byte[]> contents() {
    return contents;
  }

  List<String> paths() {
    return List.copyOf(contents.keySet());
  }

  /** Writes the files into a folder that is empty or not there yet. */
  void writeNew(Path folder) {
    if (Files.isRegularFile(folder) || !Folders.list(folder).isEmpty()) {
      throw new InputException(
          folder + " is not empty, and nothing in it is overwritten. Name a new folder.");
    }
    contents.forEach((path, content) -> AtomicFiles.write(folder.resolve(path), content));
    for (String path : executables) {
      folder.resolve(path).toFile().setExecutable(true, false);
    }
  }

  byte[] zip() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : contents.entrySet()) {
        ZipArchiveEntry entry = new ZipArchiveEntry(file.getKey());
        // A zip holds local times, so this gives the same bytes in every zone.
        entry.setTime(FIXED_TIME.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
        entry.setUnixMode(mode(file.getKey()));
        zip.putArchiveEntry(entry);
        zip.write(file.getValue());
        zip.closeArchiveEntry();
      }
    } catch (IOException e) {
      throw new HarnessException("cannot make a zip: " + e.getMessage(), e);
    }
    return bytes.toByteArray();
  }

  byte[] tar() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes, "UTF-8")) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      for (Map.Entry<String, byte[]> file : contents.entrySet()) {
        TarArchiveEntry entry = new TarArchiveEntry(file.getKey());
        entry.setModTime(FIXED_TIME.atZone(ZoneId.of("UTC")).toInstant().toEpochMilli());
        entry.setMode(mode(file.getKey()));
        entry.setSize(file.getValue().length);
        tar.putArchiveEntry(entry);
        tar.write(file.getValue());
        tar.closeArchiveEntry();
      }
    } catch (IOException e) {
      throw new HarnessException("cannot make a tar: " + e.getMessage(), e);
    }
    return bytes.toByteArray();
  }

  private int mode(String path) {
    return executables.contains(path) ? EXECUTABLE_MODE : PLAIN_MODE;
  }
}
