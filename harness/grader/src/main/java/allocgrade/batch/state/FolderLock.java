package allocgrade.batch.state;

import static java.util.Objects.requireNonNull;

import allocgrade.io.HarnessException;
import allocgrade.io.InputException;
import allocgrade.io.UserSetting;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Keeps other runs out of a folder. The system lifts it when the process ends, however it ends. */
public final class FolderLock implements AutoCloseable {
  private final FileChannel channel;

  private FolderLock(FileChannel channel) {
    this.channel = channel;
  }

  /** Throws an {@link InputException} if another run holds the lock. */
  public static FolderLock take(Path lockFile, Path outDir) {
    FolderLock lock = open(lockFile, outDir);
    try {
      if (lock.channel.tryLock() != null) {
        return lock;
      }
    } catch (OverlappingFileLockException heldInThisProcess) {
      lock.close();
      throw inUse(outDir);
    } catch (IOException e) {
      lock.close();
      throw new HarnessException(
          "cannot lock "
              + outDir
              + " ("
              + e.getMessage()
              + "). Give "
              + UserSetting.OUTPUT_FOLDER
              + " a folder on a disk that"
              + " supports file locks.",
          e);
    }
    lock.close();
    throw inUse(outDir);
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new HarnessException("cannot unlock the output folder: " + e.getMessage(), e);
    }
  }

  private static FolderLock open(Path lockFile, Path outDir) {
    try {
      Files.createDirectories(requireNonNull(lockFile.getParent()));
      return new FolderLock(
          FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
    } catch (IOException e) {
      throw new HarnessException(
          "cannot write in "
              + outDir
              + " ("
              + e.getMessage()
              + "). Check the disk's space and rights.",
          e);
    }
  }

  private static InputException inUse(Path outDir) {
    return new InputException(
        "another allocgrade is running on "
            + outDir
            + ". Wait for it to end, or give "
            + UserSetting.OUTPUT_FOLDER
            + " another folder.");
  }
}
