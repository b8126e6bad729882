package allocgrade.roster;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What stays the same when systems spell a name in their own ways. */
public final class NameKeys {
  private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f'’]");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");

  /** Moodle escapes {@code &} for a page, and then takes out what no file name may hold. */
  private static final Pattern LOST_IN_FILE_NAMES =
      Pattern.compile("&?(amp|lt|gt);|[&<>\"`|':\\\\/]");

  private NameKeys() {}

  /** Returns what is the same in "O'Neil, Zoë" and "zoe-oneil". */
  public static String person(String name) {
    return String.join(" ", words(name).stream().sorted().toList());
  }

  /** Returns what is the same in a team's name and its folder's. "1.1" and "11" stay apart. */
  public static String team(String name) {
    String lower = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return LOST_IN_FILE_NAMES.matcher(lower).replaceAll("").replaceAll("[-_\\s]+", " ").strip();
  }

  /**
   * Tells whether two names that go with one id are one person's. They may differ in spacing and
   * order, or one may have more words.
   */
  static boolean agree(String one, String other) {
    List<String> first = words(one);
    List<String> second = words(other);
    return letters(String.join("", first)).equals(letters(String.join("", second)))
        || (Math.min(first.size(), second.size()) > 1
            && (first.containsAll(second) || second.containsAll(first)));
  }

  /** Canvas runs a name together, and may drop the letters outside ASCII. */
  static boolean agreeOnCanvas(String inDownload, String inGradebook) {
    return agree(inDownload, inGradebook)
        || agree(inDownload, inGradebook.replaceAll("\\P{ASCII}", ""))
        || String.join("", words(inGradebook)).contains(String.join("", words(inDownload)));
  }

  private static List<String> words(String name) {
    String plain = ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("");
    return BETWEEN_WORDS
        .splitAsStream(plain.toLowerCase(Locale.ROOT))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  private static List<Integer> letters(String text) {
    return text.codePoints().sorted().boxed().toList();
  }
}
