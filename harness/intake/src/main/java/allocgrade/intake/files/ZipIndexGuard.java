package allocgrade.intake.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import org.apache.commons.io.channels.FilterSeekableByteChannel;
import org.jspecify.annotations.Nullable;

/**
 * Stops a zip's index from filling the heap. The library loads all of it before it shows an entry,
 * whatever count the zip declares, so the entries are counted here as they go by.
 */
final class ZipIndexGuard extends FilterSeekableByteChannel<SeekableByteChannel> {
  private static final int ENTRY_SIGNATURE = 0x504b0102;
  private static final int INDEX_BYTES_PER_ENTRY = 256;

  private @Nullable Workspace counting;
  private int lastFourBytes;
  private long entries;
  private long indexBytes;

  ZipIndexGuard(SeekableByteChannel channel, Workspace workspace) {
    super(channel);
    this.counting = workspace;
  }

  void indexIsRead() {
    counting = null;
  }

  @Override
  public int read(ByteBuffer buffer) throws IOException {
    int start = buffer.position();
    int read = super.read(buffer);
    if (counting != null) {
      for (int at = start; at < buffer.position(); at++) {
        lastFourBytes = (lastFourBytes << 8) | Byte.toUnsignedInt(buffer.get(at));
        entries += lastFourBytes == ENTRY_SIGNATURE ? 1 : 0;
        indexBytes++;
      }
      counting.checkEntries(Math.max(entries, indexBytes / INDEX_BYTES_PER_ENTRY));
    }
    return read;
  }
}
