package allocgrade.intake.files;

import allocgrade.io.HarnessException;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.apache.commons.compress.utils.BoundedSeekableByteChannelInputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what was read from a stream, so that it can be read again: the first few MiB in memory, the
 * rest in temporary files that vanish with the process.
 */
final class StreamBuffer implements Closeable {
  private static final int MEMORY_BYTES = 4 * Workspace.MIB;

  private long memoryLeft = MEMORY_BYTES;
  private @Nullable FileChannel overflow;

  /** Stores a stream of exactly {@code bytes} bytes. */
  Item.Reader<InputStream> keep(InputStream in, long bytes) throws IOException {
    Item.File kept = takeMemory(bytes) ? inMemory(in.readNBytes((int) bytes)) : keepAll(in);
    if (kept.bytes() < bytes) {
      throw ArchiveException.damaged();
    }
    return kept.content();
  }

  private static Item.File inMemory(byte[] content) {
    return new Item.File("", content.length, () -> new ByteArrayInputStream(content), null);
  }

  /** Stores a stream of unknown length as a file without a name. */
  Item.File keepAll(InputStream in) throws IOException {
    if (overflow == null) {
      overflow = temporaryFile();
    }
    FileChannel file = overflow;
    long start = file.size();
    long bytes = append(in, file);
    return new Item.File(
        "", bytes, () -> new BoundedSeekableByteChannelInputStream(start, bytes, file), null);
  }

  /** Opens a file for random access. The caller closes the channel. */
  SeekableByteChannel seekable(Item.File file) throws IOException {
    Path path = file.onDisk();
    if (path != null) {
      return Disk.read(path, () -> Files.newByteChannel(path));
    }
    if (takeMemory(file.bytes())) {
      return new SeekableInMemoryByteChannel(file.read(MEMORY_BYTES + 1));
    }
    FileChannel copy = temporaryFile();
    try (InputStream in = file.content().read()) {
      append(in, copy);
      return copy;
    } catch (IOException | RuntimeException e) {
      copy.close();
      throw e;
    }
  }

  private boolean takeMemory(long bytes) {
    boolean fits = bytes <= memoryLeft;
    memoryLeft -= fits ? bytes : 0;
    return fits;
  }

  private static long append(InputStream in, FileChannel file) throws IOException {
    long start = file.size();
    long end = start;
    byte[] buffer = new byte[16 * 1024];
    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
      ByteBuffer rest = ByteBuffer.wrap(buffer, 0, read);
      try {
        while (rest.hasRemaining()) {
          end += file.write(rest, end);
        }
      } catch (IOException e) {
        throw noRoom(e);
      }
    }
    return end - start;
  }

  private static FileChannel temporaryFile() {
    try {
      return FileChannel.open(
          Files.createTempFile("allocgrade", null),
          StandardOpenOption.READ,
          StandardOpenOption.WRITE,
          StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw noRoom(e);
    }
  }

  private static HarnessException noRoom(IOException cause) {
    return new HarnessException(
        "cannot unpack into the temporary folder ("
            + cause.getMessage()
            + "). Check its space and rights.",
        cause);
  }

  @Override
  public void close() throws IOException {
    if (overflow != null) {
      overflow.close();
    }
  }
}
