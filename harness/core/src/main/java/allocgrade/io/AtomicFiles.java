package allocgrade.io;

import static java.util.Objects.requireNonNull;

import allocgrade.Internal;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/** Writes files whole or not at all. */
@Internal
public final class AtomicFiles {
  private static final String PARTIAL = ".allocgrade-partial-";

  /** A system writes one page at a stroke. */
  private static final int ONE_WRITE_BYTES = 4096;

  private AtomicFiles() {}

  /** Writes text as UTF-8. */
  public static void write(Path file, String text) {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /**
   * Replaces the file, making its folders if need be.
   *
   * @throws HarnessException if it cannot be written; what was there before is left as it was
   */
  public static void write(Path file, byte[] content) {
    write(file, content, StandardOpenOption.CREATE_NEW);
  }

  /** Does the same for what a person typed: it returns only once the disk itself has the bytes. */
  public static void writeDurably(Path file, byte[] content) {
    write(file, content, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
  }

  /**
   * Writes a small file of bookkeeping where it lies, which takes a tenth of the time. A process
   * that is killed leaves the old content or the new, but the new may be followed by the end of the
   * old. Anything but a plain file with one name is replaced as usual.
   */
  public static void overwrite(Path file, byte[] content) {
    if (content.length > ONE_WRITE_BYTES || !isPlainFile(file)) {
      write(file, content);
      return;
    }
    try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
      open.write(content);
      open.setLength(content.length);
    } catch (IOException readOnly) {
      write(file, content);
    }
  }

  /** A second name may belong to a backup, which must not change. */
  private static boolean isPlainFile(Path file) {
    try {
      return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
          && Files.getAttribute(file, "unix:nlink").equals(1);
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException unknown) {
      return false;
    }
  }

  private static void write(Path file, byte[] content, StandardOpenOption... options) {
    Path partial =
        file.resolveSibling(PARTIAL + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    try {
      // Files finds out by a slow exception that a folder is there.
      Path folder = requireNonNull(file.toAbsolutePath().getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      boolean moved = false;
      try {
        Files.write(partial, content, options);
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        moved = true;
      } finally {
        if (!moved) {
          Files.deleteIfExists(partial);
        }
      }
    } catch (IOException e) {
      throw new HarnessException(
          "cannot write " + file + " (" + e.getMessage() + "). Check the disk's space and rights.",
          e);
    }
  }

  /** Removes what killed writers left at any depth of a folder. Nobody may be writing there. */
  public static void removePartialFiles(Path folder) {
    try (Stream<Path> all = Files.walk(folder)) {
      all.filter(file -> String.valueOf(file.getFileName()).startsWith(PARTIAL))
          .toList()
          .forEach(Folders::delete);
    } catch (IOException | UncheckedIOException unreadable) { // They are hidden, and do no harm.
    }
  }
}
