package allocgrade.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Guesses the code page of text that is not Unicode.
 *
 * <p>A guess is taken only if it gives back every byte, so no quote or line end is ever swallowed.
 * The statistical detector needs more text than a name or a comment, so the shape of the text is
 * asked first.
 */
final class CodePages {
  /** Western and Central European Windows, DOS and old Macs, in order of likelihood. */
  private static final List<String> LATIN =
      List.of("windows-1252", "windows-1250", "IBM850", "x-MacRoman");

  /** What the detector names, and the superset that Windows saves under that name. */
  private static final Map<String, String> EAST_ASIAN =
      Map.of(
          "GB18030", "GB18030",
          "SHIFT_JIS", "windows-31j",
          "EUC-JP", "EUC-JP",
          "EUC-KR", "x-windows-949",
          "BIG5", "x-windows-950");

  private static final String INSIDE_WORDS = "’´·–—…\u00A0\u00AD";
  private static final String BESIDE_WORDS = INSIDE_WORDS + "‘“”„«»¿¡°²©®™€×";
  private static final int KATAKANA_LEAD = 0x83;

  private CodePages() {}

  static Charset guess(byte[] bytes) {
    Optional<Charset> otherScript = isMostlyAccents(bytes) ? Optional.empty() : otherScript(bytes);
    return otherScript.or(() -> latin(bytes)).orElse(StandardCharsets.ISO_8859_1);
  }

  /** Accents stand in ones and twos among ASCII letters; other scripts come in runs. */
  private static boolean isMostlyAccents(byte[] bytes) {
    int high = 0;
    int inRuns = 0;
    int start = 0;
    while (start < bytes.length) {
      int end = start;
      while (end < bytes.length && bytes[end] < 0) {
        end++;
      }
      high += end - start;
      inRuns += end > start && isForeignRun(bytes, start, end) ? end - start : 0;
      start = end + 1;
    }
    return inRuns * 5L < high * 2L;
  }

  private static boolean isForeignRun(byte[] bytes, int start, int end) {
    if (Byte.toUnsignedInt(bytes[start]) == KATAKANA_LEAD) {
      return true;
    }
    boolean inWord = isAsciiLetter(bytes, start - 1) || isAsciiLetter(bytes, end);
    boolean varied = IntStream.range(start, end).anyMatch(i -> bytes[i] != bytes[start]);
    return varied && end - start >= (inWord ? 4 : 2);
  }

  private static boolean isAsciiLetter(byte[] bytes, int index) {
    return index >= 0
        && index < bytes.length
        && bytes[index] > 0
        && Character.isLetter(bytes[index]);
  }

  private static Optional<Charset> otherScript(byte[] bytes) {
    String detected = detect(bytes);
    Stream<String> likely =
        Stream.of(
            EAST_ASIAN.getOrDefault(detected, ""),
            isCommonChinese(bytes) ? "GB18030" : "",
            detected.equals("MACCYRILLIC") ? "windows-1251" : detected,
            "GBK");
    return likely.flatMap(name -> lossless(name, bytes).stream()).findFirst();
  }

  private static String detect(byte[] bytes) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes);
    detector.dataEnd();
    return Objects.requireNonNullElse(detector.getDetectedCharset(), "");
  }

  /** Tells whether, read as GBK, most pairs are punctuation or everyday characters. */
  private static boolean isCommonChinese(byte[] bytes) {
    int pairs = 0;
    int common = 0;
    int at = 0;
    while (at + 1 < bytes.length) {
      int lead = Byte.toUnsignedInt(bytes[at++]);
      if (lead >= 0x80) {
        int trail = Byte.toUnsignedInt(bytes[at++]);
        boolean commonRow = (lead >= 0xA1 && lead <= 0xA3) || (lead >= 0xB0 && lead <= 0xD7);
        common += commonRow && trail >= 0xA1 ? 1 : 0;
        pairs++;
      }
    }
    return common * 3L >= pairs * 2L;
  }

  private static Optional<Charset> latin(byte[] bytes) {
    return LATIN.stream()
        .flatMap(name -> lossless(name, bytes).stream())
        .min(Comparator.comparingLong(charset -> oddities(new String(bytes, charset))));
  }

  /** Counts what a wrong code page leaves in words: symbols, and capitals after small letters. */
  private static long oddities(String text) {
    String padded = " " + text + " ";
    return IntStream.rangeClosed(1, text.length())
        .filter(i -> isOdd(padded.charAt(i - 1), padded.charAt(i), padded.charAt(i + 1)))
        .count();
  }

  private static boolean isOdd(char before, char c, char after) {
    if (c < 0x80) {
      return false;
    }
    if (Character.isLetter(c)) {
      return Character.isUpperCase(c) && Character.isLowerCase(before);
    }
    if (Character.isLetter(before) && Character.isLetter(after)) {
      return INSIDE_WORDS.indexOf(c) < 0;
    }
    return (Character.isLetter(before) || Character.isLetter(after)) && BESIDE_WORDS.indexOf(c) < 0;
  }

  private static Optional<Charset> lossless(String name, byte[] bytes) {
    return Optional.of(name)
        .filter(n -> !n.isEmpty() && Charset.isSupported(n))
        .map(Charset::forName)
        .filter(Charset::canEncode)
        .filter(charset -> Arrays.equals(new String(bytes, charset).getBytes(charset), bytes));
  }
}
