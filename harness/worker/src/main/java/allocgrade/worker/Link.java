package allocgrade.worker;

import allocgrade.wire.MalformedDataException;
import allocgrade.wire.Wire;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * One end of the pipes between the parent and a worker. A message travels as a mark, its length and
 * its checksum, then its bytes, so that stray output is noticed at once.
 *
 * @param <S> what this end sends
 * @param <R> what it receives
 */
public final class Link<S, R> {
  private static final int MARK = 0xA110C001;
  private static final int HEADER_BYTES = 3 * Integer.BYTES;
  private static final int MAX_MESSAGE_BYTES = 128 << 20;

  /** The JDK copies all that one call reads or writes, so a long trace goes in pieces. */
  private static final int PIECE_BYTES = 64 << 10;

  private final InputStream in;
  private final OutputStream out;
  private final Class<S> sent;
  private final Class<R> received;

  public Link(InputStream in, OutputStream out, Class<S> sent, Class<R> received) {
    this.in = new BufferedInputStream(in, PIECE_BYTES);
    this.out = new BufferedOutputStream(out, PIECE_BYTES);
    this.sent = sent;
    this.received = received;
  }

  /** Sends a message whole. Any thread may call it. */
  public synchronized void send(S message) throws IOException {
    sendWithNext(message);
    out.flush();
  }

  /** Does the same, but the message may wait for the next one. That spares waking the other end. */
  public synchronized void sendWithNext(S message) throws IOException {
    byte[] body = Wire.encode(message, sent);
    ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES);
    out.write(header.putInt(MARK).putInt(body.length).putInt(checksum(body)).array());
    for (int at = 0; at < body.length; at += PIECE_BYTES) {
      out.write(body, at, Math.min(PIECE_BYTES, body.length - at));
    }
  }

  /**
   * Waits for the next message; empty if the other end has closed the link.
   *
   * @throws IOException if what comes is no message
   */
  public Optional<R> receive() throws IOException {
    ByteBuffer header = ByteBuffer.wrap(in.readNBytes(HEADER_BYTES));
    if (!header.hasRemaining()) {
      return Optional.empty();
    }
    int length =
        header.remaining() == HEADER_BYTES && header.getInt() == MARK ? header.getInt() : -1;
    if (length < 0 || length > MAX_MESSAGE_BYTES) {
      throw new IOException("bytes that are no message");
    }
    byte[] body = new byte[length];
    if (!fill(body) || checksum(body) != header.getInt()) {
      throw new IOException("a damaged message");
    }
    try {
      return Optional.of(Wire.decode(body, received));
    } catch (MalformedDataException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private boolean fill(byte[] body) throws IOException {
    for (int at = 0; at < body.length; at += PIECE_BYTES) {
      int wanted = Math.min(PIECE_BYTES, body.length - at);
      if (in.readNBytes(body, at, wanted) < wanted) {
        return false;
      }
    }
    return true;
  }

  private static int checksum(byte[] body) {
    CRC32 crc = new CRC32();
    crc.update(body);
    return (int) crc.getValue();
  }
}
