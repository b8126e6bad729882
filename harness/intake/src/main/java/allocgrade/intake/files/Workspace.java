package allocgrade.intake.files;

import allocgrade.io.HarnessException;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Semaphore;

/**
 * What one unpacking has used of its limits, and what it holds open. One thread fills it; the items
 * that come of it can be read by any thread until it is closed.
 */
public final class Workspace implements AutoCloseable {
  private final Limits limits;
  private final Semaphore heavyWork;
  private final Deque<Closeable> open = new ArrayDeque<>();
  private final StreamBuffer streamBuffer = new StreamBuffer();

  private boolean heavy;
  private long entries;
  private long expandedBytes;
  private long innerArchiveBytes;

  private Workspace(Limits limits, Semaphore heavyWork) {
    this.limits = limits;
    this.heavyWork = heavyWork;
    open.push(streamBuffer);
  }

  /** Hand-ins that share {@code heavyWork} take turns where they need much of the heap. */
  public static Workspace forHandIn(Semaphore heavyWork) {
    return new Workspace(Limits.HAND_IN, heavyWork);
  }

  /** Returns a workspace for a whole class in an archive of the given size. */
  public static Workspace forDownload(long archiveBytes) {
    return new Workspace(Limits.download(archiveBytes), new Semaphore(1));
  }

  /** Waits for the turn to use much memory, and keeps it until closed. */
  public void needMuchMemory() {
    if (!heavy) {
      heavyWork.acquireUninterruptibly();
      heavy = true;
    }
  }

  void countEntry() throws ArchiveException {
    entries++;
    checkEntries(entries);
  }

  /** Refuses a number of files and folders that is past the limit. */
  public void checkEntries(long count) throws ArchiveException {
    if (count > limits.entries()) {
      throw ArchiveException.overLimit(
          "holds more than " + limits.entries() + " files and folders");
    }
    if (count > limits.entries() / 20) {
      needMuchMemory();
    }
  }

  void countBytes(long bytes) throws ArchiveException {
    expandedBytes = add(expandedBytes, bytes);
  }

  /** Counts a zip entry. In a download it costs nothing until its hand-in is unpacked. */
  void countDeclaredBytes(long bytes) throws ArchiveException {
    if (limits.equals(Limits.HAND_IN)) {
      countBytes(bytes);
    }
  }

  /** Counts an archive that must itself be expanded before it can be opened. */
  void countInnerArchive(long bytes) throws ArchiveException {
    innerArchiveBytes = add(innerArchiveBytes, bytes);
  }

  private long add(long used, long bytes) throws ArchiveException {
    if (bytes < 0 || bytes > limits.expandedBytes() - used) {
      throw ArchiveException.overLimit(
          "expands to more than " + limits.expandedBytes() / Limits.MIB + " MiB");
    }
    return used + bytes;
  }

  StreamBuffer streamBuffer() {
    return streamBuffer;
  }

  <T extends Closeable> T hold(T resource) {
    open.push(resource);
    return resource;
  }

  @Override
  public void close() {
    try {
      while (!open.isEmpty()) {
        open.pop().close();
      }
    } catch (IOException e) {
      throw new HarnessException("cannot close an archive: " + e.getMessage(), e);
    } finally {
      if (heavy) {
        heavy = false;
        heavyWork.release();
      }
    }
  }
}
