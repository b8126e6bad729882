package allocgrade.gradebook.sheet;

import allocgrade.io.InputException;
import allocgrade.io.TextFiles;
import allocgrade.io.UserSetting;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A sheet's file, both as the text that it means and as the bytes that it is. */
public final class SavedText {
  private static final long MAX_BYTES = 16L << 20;
  private static final List<String> WORKBOOK_SIGNATURES = List.of("PK\3\4", "\320\317\21\340");

  /** Excel's hint at the separator, on a first line that it does not show as a row. */
  private static final Pattern SEPARATOR_LINE =
      Pattern.compile("(?i)\"?sep=(.)\"?[,;\t ]*(?:\r\n|\r|\n)");

  private static final Pattern BEYOND_ASCII =
      Pattern.compile("[a-zA-Z]{0,20}+\\P{ASCII}[^,;\t\"\r\n]{0,40}");
  private static final int UTF_8_MARK_BYTES = 3;

  private final byte[] bytes;
  private final TextFiles.Decoded decoded;
  private final boolean guessed;

  /** Text that {@code charset} turns back into exactly the file's bytes. */
  record Verbatim(String text, Charset charset, int tableStart) {}

  private SavedText(byte[] bytes, TextFiles.Decoded decoded, boolean guessed) {
    this.bytes = bytes;
    this.decoded = decoded;
    this.guessed = guessed;
  }

  static SavedText read(Path file, String what, @Nullable Charset encoding) {
    byte[] bytes = bytesOf(file, what);
    String start = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
    if (WORKBOOK_SIGNATURES.contains(start)) {
      throw new InputException(
          file + " is a workbook or an archive, not text. Save the " + what + " as CSV.");
    }
    TextFiles.Decoded decoded = TextFiles.decode(bytes);
    boolean unicode = decoded.charset().name().startsWith("UTF-");
    if (unicode || encoding == null) {
      return new SavedText(bytes, decoded, !unicode);
    }
    try {
      ByteBuffer body =
          ByteBuffer.wrap(bytes).position(decoded.byteOrderMark() ? UTF_8_MARK_BYTES : 0);
      return new SavedText(
          bytes,
          new TextFiles.Decoded(
              encoding.newDecoder().decode(body).toString(), encoding, decoded.byteOrderMark()),
          false);
    } catch (CharacterCodingException e) {
      throw new InputException(
          file
              + " is not in "
              + encoding
              + ". Give "
              + UserSetting.ENCODING
              + " another, or save the file as CSV UTF-8.",
          e);
    }
  }

  /** If the encoding was guessed, says which it was, with some text by which to judge it. */
  Optional<String> guess() {
    Matcher sample = BEYOND_ASCII.matcher(text());
    return guessed && sample.find()
        ? Optional.of(
            "is not Unicode, so it was read as "
                + decoded.charset()
                + ", which gives "
                + Cells.quote(sample.group())
                + ". If that is wrong, name its encoding with "
                + UserSetting.ENCODING
                + ", or save it as CSV UTF-8.")
        : Optional.empty();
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
    int markChars = decoded.byteOrderMark() ? (wide ? 1 : UTF_8_MARK_BYTES) : 0;
    return new Verbatim(new String(bytes, charset), charset, markChars + tableStart());
  }

  /** Returns the text to save in UTF-16 or UTF-32 if it is in that, and else in marked UTF-8. */
  Verbatim asUnicode() {
    Verbatim verbatim = verbatim();
    return verbatim.charset().equals(StandardCharsets.ISO_8859_1)
        ? new Verbatim('\uFEFF' + text(), StandardCharsets.UTF_8, 1 + tableStart())
        : verbatim;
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
