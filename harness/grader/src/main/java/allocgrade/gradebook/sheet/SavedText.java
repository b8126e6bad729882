package allocgrade.gradebook.sheet;

import allocgrade.io.InputException;
import allocgrade.io.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A sheet's file, both as the text that it means and as the bytes that it is. */
public final class SavedText {
  private static final long MAX_BYTES = 16L << 20;
  private static final List<String> WORKBOOK_SIGNATURES = List.of("PK\3\4", "\320\317\21\340");

  /** Excel's hint at the separator, on a first line that it does not show as a row. */
  private static final Pattern SEPARATOR_LINE =
      Pattern.compile("(?i)\"?sep=(.)\"?[,;\t ]*(?:\r\n|\r|\n)");

  private final byte[] bytes;
  private final TextFiles.Decoded decoded;

  /** Text that {@code charset} turns back into exactly the file's bytes. */
  record Verbatim(String text, Charset charset, int tableStart) {}

  private SavedText(byte[] bytes) {
    this.bytes = bytes;
    this.decoded = TextFiles.decode(bytes);
  }

  static SavedText read(Path file, String what) {
    byte[] bytes = bytesOf(file, what);
    String start = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
    if (WORKBOOK_SIGNATURES.contains(start)) {
      throw new InputException(
          file + " is a workbook or an archive, not text. Save the " + what + " as CSV.");
    }
    return new SavedText(bytes);
  }

  /** Tells whether the file is exactly this text in UTF-8. */
  public boolean isExactly(String text) {
    return Arrays.equals(bytes, text.getBytes(StandardCharsets.UTF_8));
  }

  String text() {
    return decoded.text();
  }

  String declaredSeparator() {
    Matcher line = SEPARATOR_LINE.matcher(text());
    return line.lookingAt() ? line.group(1) : "";
  }

  int tableStart() {
    Matcher line = SEPARATOR_LINE.matcher(text());
    return line.lookingAt() ? line.end() : 0;
  }

  /**
   * Outside UTF-16 and UTF-32, separators, quotes and digits are single ASCII bytes. Taking each
   * byte for a character then keeps the others intact, even if the code page was guessed wrongly.
   */
  Verbatim verbatim() {
    boolean wide = ",".getBytes(decoded.charset()).length > 1;
    Charset charset = wide ? decoded.charset() : StandardCharsets.ISO_8859_1;
    int markChars = decoded.byteOrderMark() ? (wide ? 1 : 3) : 0;
    return new Verbatim(new String(bytes, charset), charset, markChars + tableStart());
  }

  private static byte[] bytesOf(Path file, String what) {
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw new InputException("there is no " + what + " at " + file + ". Check the path.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes((int) MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new InputException(
            file + " is larger than " + (MAX_BYTES >> 20) + " MiB, the limit for a " + what + ".");
      }
      return bytes;
    } catch (IOException e) {
      throw new InputException("cannot read the " + what + " " + file + ": " + e.getMessage(), e);
    }
  }
}
