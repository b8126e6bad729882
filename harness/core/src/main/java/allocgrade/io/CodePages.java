package allocgrade.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Guesses the code page of text that is not Unicode: the one that leaves the fewest bytes outside
 * ordinary words. A tie goes to the statistical detector's choice, then to the commoner code page.
 *
 * <p>A guess is taken only if it gives back every byte, so no quote or line end is ever swallowed.
 */
final class CodePages {
  private static final List<String> COMMONEST_FIRST =
      List.of(
          "windows-1252",
          "windows-1250",
          "windows-1254",
          "IBM850",
          "x-MacRoman",
          "windows-1251",
          "GB18030",
          "windows-31j",
          "x-windows-949",
          "x-windows-950",
          "EUC-JP",
          "windows-1253",
          "KOI8-R",
          "IBM866",
          "windows-1255",
          "windows-1256");

  /**
   * Where a character takes two bytes, each is a word: these are the bytes of the everyday ones.
   */
  private static final Map<String, String> EVERYDAY_PAIRS =
      Map.of(
          "GB18030",
          "[\\xA1-\\xA3\\xB0-\\xD7][\\xA1-\\xFE]",
          "windows-31j",
          "[\\x81-\\x83\\x88-\\x98][\\x40-\\xFC]",
          "x-windows-949",
          "[\\xA1\\xB0-\\xC8][\\xA1-\\xFE]",
          "x-windows-950",
          "[\\xA1\\xA4-\\xC6][\\x40-\\xFE]",
          "EUC-JP",
          "[\\xA1-\\xA5\\xB0-\\xCF][\\xA1-\\xFE]");

  /** What the detector names, and the superset that Windows saves under that name. */
  private static final Map<String, String> SUPERSETS =
      Map.of("SHIFT_JIS", "windows-31j", "EUC-KR", "x-windows-949", "BIG5", "x-windows-950");

  /** An ordinary word is in one alphabet. A Latin one of any length has a plain letter too. */
  private static final Pattern ONE_ALPHABET =
      Pattern.compile(
          "(?iu)(?=.$|.*[a-z])(?:"
              + Stream.of(
                      "àâæçéèêëîïôœùûüÿ",
                      "äöüß",
                      "áéíñóúü",
                      "áâãàçéêíóôõú",
                      "àèéìíïòóùç",
                      "åäöæøéõüšž",
                      "áðéíóúýþæö",
                      "ąćęłńóśźż",
                      "áäčďéěíĺľňóôŕřšťúůýž",
                      "áéíóöőúüű",
                      "ăâîşţ",
                      "čćđšž",
                      "çğıİöşü")
                  .map(accents -> "[a-z" + accents + "]+")
                  .collect(Collectors.joining("|"))
              + ")|[а-яёєіїґ]+|[ά-ία-ώ]+|[\\p{IsHebrew}\\p{IsArabic}]+");

  private static final Pattern ORDINARY_CASE =
      Pattern.compile("\\p{Lu}?\\p{Ll}*|\\p{Lu}+|\\p{Lo}+");

  /** What stands between words, and the signs that may stand at either end of one. */
  private static final Pattern WORD_BREAK =
      Pattern.compile(
          "[\\p{ASCII}’´·–—…\\xA0\\xAD&&[^a-zA-Z]]|(?<!\\p{L})[‘“”„«»¿¡°©®™€£µ×]|[‘“”»°²©®™€×](?!\\p{L})");

  private static final Pattern BEYOND_ASCII =
      Pattern.compile("[@-~]{0,20}+[\\x80-\\xFF][@-\\xFF]{0,200}");
  private static final int MAX_SAMPLED_WORDS = 1000;

  private CodePages() {}

  static Charset guess(byte[] bytes) {
    String sample =
        BEYOND_ASCII
            .matcher(new String(bytes, StandardCharsets.ISO_8859_1))
            .results()
            .limit(MAX_SAMPLED_WORDS)
            .map(MatchResult::group)
            .collect(Collectors.joining(" "));
    String detected = detect(bytes);
    Map<String, Long> oddBytes = new LinkedHashMap<>();
    COMMONEST_FIRST.stream()
        .filter(Charset::isSupported)
        .forEach(name -> oddBytes.put(name, oddBytes(sample, name)));
    return oddBytes.keySet().stream()
        .sorted(
            Comparator.<String, Long>comparing(oddBytes::get)
                .thenComparing(name -> !name.equalsIgnoreCase(detected)))
        .map(Charset::forName)
        .filter(charset -> Arrays.equals(new String(bytes, charset).getBytes(charset), bytes))
        .findFirst()
        .orElse(StandardCharsets.ISO_8859_1);
  }

  /** The sample has a character for each byte. */
  private static long oddBytes(String sample, String codePage) {
    String pairs = EVERYDAY_PAIRS.get(codePage);
    Stream<String> odd =
        pairs != null
            ? Stream.of(sample.replaceAll(pairs, ""))
            : WORD_BREAK
                .splitAsStream(
                    new String(
                        sample.getBytes(StandardCharsets.ISO_8859_1), Charset.forName(codePage)))
                .filter(
                    word ->
                        !ORDINARY_CASE.matcher(word).matches()
                            || !ONE_ALPHABET.matcher(word).matches());
    return odd.flatMapToInt(String::chars).filter(c -> c >= 0x80).count();
  }

  private static String detect(byte[] bytes) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes);
    detector.dataEnd();
    String name = Objects.requireNonNullElse(detector.getDetectedCharset(), "");
    return SUPERSETS.getOrDefault(name, name);
  }
}
