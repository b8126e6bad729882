package allocgrade.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import allocgrade.Internal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Reads the text files that users save. */
@Internal
public final class TextFiles {
  private static final String MARK = "\uFEFF";
  private static final int SAMPLE_BYTES = 4096;
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");

  /** UTF-32 comes first, as its little-endian mark starts with that of UTF-16. */
  private static final List<Charset> WIDE = List.of(UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE);

  private TextFiles() {}

  /**
   * Text, and how to save it the same way again.
   *
   * @param text without a byte-order mark; line ends are as they were
   */
  public record Decoded(String text, Charset charset, boolean byteOrderMark) {
    /**
     * Encodes {@code edited} as this text was saved. Given {@link #text()}, it returns the bytes
     * that were decoded, unless those were malformed Unicode. A character that the encoding lacks
     * becomes a question mark.
     */
    public byte[] encode(String edited) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      if (byteOrderMark) {
        bytes.writeBytes(MARK.getBytes(WIDE.contains(charset) ? charset : UTF_8));
      }
      bytes.writeBytes(edited.getBytes(charset));
      return bytes.toByteArray();
    }
  }

  /** Decodes bytes in whatever encoding they were saved. It never fails. */
  public static Decoded decode(byte[] bytes) {
    boolean mayBeMarked = bytes.length > 0 && bytes[0] <= 0;
    for (Charset wide : WIDE) {
      if (mayBeMarked && isMarked(bytes, wide)) {
        return new Decoded(new String(afterMark(bytes, wide), wide), wide, true);
      }
    }
    Optional<Charset> wide = unmarkedWide(bytes);
    if (wide.isPresent()) {
      return new Decoded(new String(bytes, wide.get()), wide.get(), false);
    }
    boolean marked = mayBeMarked && isMarked(bytes, UTF_8);
    byte[] body = marked ? afterMark(bytes, UTF_8) : bytes;
    String text = new String(body, UTF_8);
    if (text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(UTF_8), body)) {
      return new Decoded(text, UTF_8, marked);
    }
    Optional<String> mended = StrayBytes.mend(body);
    if (mended.isPresent()) {
      return new Decoded(mended.get(), UTF_8, marked);
    }
    Charset legacy = CodePages.guess(body);
    return new Decoded(new String(body, legacy), legacy, marked);
  }

  /**
   * Reads and decodes a file.
   *
   * @param what what the file is meant to be, such as "trace", for messages
   * @throws InputException if it is missing, unreadable or larger than {@code mostBytes}
   */
  public static Decoded read(Path file, String what, long maxBytes) {
    try {
      if (!Files.exists(file) || Files.isDirectory(file)) {
        throw new InputException("there is no " + what + " file at " + file + ". Check the path.");
      }
      if (Files.size(file) > maxBytes) {
        throw new InputException(
            file + " is larger than " + maxBytes + " bytes, the limit for a " + what + ".");
      }
      return decode(Files.readAllBytes(file));
    } catch (IOException e) {
      throw new InputException("cannot read the " + what + " " + file + ": " + e.getMessage(), e);
    }
  }

  private static boolean isMarked(byte[] bytes, Charset charset) {
    byte[] mark = MARK.getBytes(charset);
    return bytes.length >= mark.length
        && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
  }

  private static byte[] afterMark(byte[] bytes, Charset charset) {
    return Arrays.copyOfRange(bytes, MARK.getBytes(charset).length, bytes.length);
  }

  /** Tells UTF-16 and UTF-32 by where the zero bytes of ASCII characters fall. */
  private static Optional<Charset> unmarkedWide(byte[] bytes) {
    int length = Math.min(bytes.length, SAMPLE_BYTES);
    int[] zeroes = new int[4];
    for (int i = 0; i < length; i++) {
      zeroes[i % 4] += bytes[i] == 0 ? 1 : 0;
    }
    int even = zeroes[0] + zeroes[2];
    int odd = zeroes[1] + zeroes[3];
    if (bytes.length % 2 != 0 || (even + odd) * 16 <= length) {
      return Optional.empty();
    }
    int quads = length / 4;
    if (bytes.length % 4 == 0 && zeroes[3] == quads && zeroes[2] * 2 > quads) {
      return Optional.of(UTF_32LE);
    }
    if (bytes.length % 4 == 0 && zeroes[0] == quads && zeroes[1] * 2 > quads) {
      return Optional.of(UTF_32BE);
    }
    return odd > 2 * even
        ? Optional.of(UTF_16LE)
        : even > 2 * odd ? Optional.of(UTF_16BE) : Optional.empty();
  }
}
