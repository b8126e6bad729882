package allocgrade.batch.state;

import static java.util.Objects.requireNonNull;

import allocgrade.io.HarnessException;
import allocgrade.io.InputException;
import allocgrade.io.UserSetting;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Keeps other runs out of a folder. The system lifts it when the process ends, however it ends. */
public final class FolderLock implements AutoCloseable {
  /** Closing any channel to a file lifts this process's lock on it, so no second one is opened. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private @Nullable FileChannel channel;

  private FolderLock(Path file) {
    this.file = file;
  }

  /** Throws an {@link InputException} if another run holds the lock. */
  public static FolderLock take(Path lockFile, Path outDir) {
    try {
      Path folder = Files.createDirectories(requireNonNull(lockFile.getParent())).toRealPath();
      FolderLock lock = new FolderLock(folder.resolve(lockFile.getFileName()));
      if (HELD.add(lock.file) && lock.lockOrClose()) {
        return lock;
      }
    } catch (IOException e) {
      throw new HarnessException(
          "cannot write in or lock "
              + outDir
              + " ("
              + e.getMessage()
              + "). Check the disk's space and rights, and that it supports file locks.",
          e);
    }
    throw new InputException(
        "another allocgrade is running on "
            + outDir
            + ". Wait for it to end, or give "
            + UserSetting.OUTPUT_FOLDER
            + " another folder.");
  }

  private boolean lockOrClose() throws IOException {
    boolean locked = false;
    try {
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      locked = channel.tryLock() != null;
      return locked;
    } finally {
      if (!locked) {
        close();
      }
    }
  }

  @Override
  public void close() {
    try {
      if (channel != null) {
        channel.close();
      }
    } catch (IOException e) {
      throw new HarnessException("cannot unlock the output folder: " + e.getMessage(), e);
    } finally {
      HELD.remove(file);
    }
  }
}
