package allocgrade.intake.files;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** A stream whose every byte, skipped ones too, passes a watcher that may stop it. */
final class WatchedStream extends FilterInputStream {
  /** Is told how many bytes were read, and -1 at the end. */
  interface Watcher {
    void saw(int bytes) throws IOException;
  }

  private final Watcher watcher;

  WatchedStream(InputStream in, Watcher watcher) {
    super(in);
    this.watcher = watcher;
  }

  @Override
  public int read() throws IOException {
    int value = in.read();
    watcher.saw(value < 0 ? -1 : 1);
    return value;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    int read = in.read(buffer, offset, length);
    watcher.saw(read);
    return read;
  }

  @Override
  public long skip(long bytes) throws IOException {
    return bytes <= 0 ? 0 : Math.max(0, read(new byte[(int) Math.min(bytes, 8192)]));
  }

  @Override
  public boolean markSupported() {
    return false;
  }
}
