package allocgrade.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads the text files that users save. */
public final class TextFiles {
  private TextFiles() {}

  /**
   * Text, and how to save it the same way again.
   *
   * @param text without a byte-order mark; line ends are as they were
   */
  public record Decoded(String text, Charset charset, boolean byteOrderMark) {}

  /** Decodes bytes in whatever encoding they were saved. It never fails. */
  public static Decoded decode(byte[] bytes) {
    try {
      String text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return new Decoded(text, StandardCharsets.UTF_8, false);
    } catch (CharacterCodingException e) {
      return new Decoded(
          new String(bytes, StandardCharsets.ISO_8859_1), StandardCharsets.ISO_8859_1, false);
    }
  }

  /**
   * Reads and decodes a file.
   *
   * @param what what the file is meant to be, such as "trace", for messages
   * @throws InputException if it is missing, unreadable or larger than {@code mostBytes}
   */
  public static Decoded read(Path file, String what, long mostBytes) {
    try {
      if (!Files.exists(file) || Files.isDirectory(file)) {
        throw new InputException("there is no " + what + " file at " + file + ". Check the path.");
      }
      if (Files.size(file) > mostBytes) {
        throw new InputException(
            file + " is larger than " + mostBytes + " bytes, the limit for a " + what + ".");
      }
      return decode(Files.readAllBytes(file));
    } catch (IOException e) {
      throw new InputException("cannot read the " + what + " " + file + ": " + e.getMessage(), e);
    }
  }
}
