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
  public static final int MIB = 1 << 20;

  /** Twice the dictionary of {@code xz -9}. */
  static final int DECODER_MIB = 128;

  private static final int HAND_IN_ENTRIES = 50_000;
  private static final int DOWNLOAD_ENTRIES = 300_000;
  private static final int DOWNLOAD_EXPANSION = 100;

  /** Hand-ins take turns where they need much of the heap, which is one for the whole JVM. */
  private static final Semaphore MEMORY_TURN = new Semaphore(1);

  private final int maxEntries;
  private final long maxExpandedBytes;

  private final Deque<Closeable> open = new ArrayDeque<>();
  private final StreamBuffer streamBuffer = new StreamBuffer();

  private boolean hasTurn;
  private long entries;
  private long expandedBytes;
  private long innerArchiveBytes;

  private Workspace(int maxEntries, long maxExpandedBytes) {
    this.maxEntries = maxEntries;
    this.maxExpandedBytes = maxExpandedBytes;

    open.push(streamBuffer);
  }

  public static Workspace forHandIn() {
    return new Workspace(HAND_IN_ENTRIES, 256L * MIB);
  }

  /** Returns a workspace for a whole class in an archive of the given size. */
  public static Workspace forDownload(long archiveBytes) {
    long maxBytes = Math.max(1024L * MIB, DOWNLOAD_EXPANSION * archiveBytes);
    return new Workspace(DOWNLOAD_ENTRIES, maxBytes);
  }

  /** Waits for the turn to use much memory, and keeps it until closed. */
  public void needMuchMemory() {
    if (!hasTurn && isHandIn()) {
      MEMORY_TURN.acquireUninterruptibly();
      hasTurn = true;
    }
  }

  private boolean isHandIn() {
    return maxEntries == HAND_IN_ENTRIES;
  }

  void countEntry() throws ArchiveException {
    checkEntries(++entries);
  }

  /** Refuses a number of files and folders that is past the limit. */
  public void checkEntries(long count) throws ArchiveException {
    if (count > maxEntries) {
      throw ArchiveException.overLimit("holds more than " + maxEntries + " files and folders");
    }
    if (count > maxEntries / 20) {
      needMuchMemory();
    }
  }

  void countBytes(long bytes) throws ArchiveException {
    expandedBytes = add(expandedBytes, bytes);
  }

  /** Counts a zip entry. In a download it costs nothing until its hand-in is unpacked. */
  void countDeclaredBytes(long bytes) throws ArchiveException {
    if (isHandIn()) {
      countBytes(bytes);
    }
  }

  /** Counts an archive that must itself be expanded before it can be opened. */
  void countInnerArchive(long bytes) throws ArchiveException {
    innerArchiveBytes = add(innerArchiveBytes, bytes);
  }

  private long add(long used, long bytes) throws ArchiveException {
    if (bytes < 0 || bytes > maxExpandedBytes - used) {
      throw ArchiveException.overLimit("expands to more than " + maxExpandedBytes / MIB + " MiB");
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
      if (hasTurn) {
        hasTurn = false;
        MEMORY_TURN.release();
      }
    }
  }
}
