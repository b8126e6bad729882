package allocgrade.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Reads UTF-8 into which another editor has put a few bytes of Windows-1252. */
final class StrayBytes {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  /** Legacy text holds valid UTF-8 by chance, but not this much of it for each invalid byte. */
  private static final int VALID_PER_STRAY = 3;

  private StrayBytes() {}

  /** Returns the text, if most of what is outside ASCII is valid UTF-8. */
  static Optional<String> mend(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    long strays = 0;
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, WINDOWS));
      strays++;
    }
    String text = out.flip().toString();
    long valid = text.chars().filter(c -> c >= 0x80).count() - strays;
    return valid >= VALID_PER_STRAY * strays ? Optional.of(text) : Optional.empty();
  }
}
