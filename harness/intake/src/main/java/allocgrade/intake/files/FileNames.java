package allocgrade.intake.files;

import allocgrade.intake.SourceLanguage;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a file's name tells. Letter case never matters. */
public final class FileNames {
  private static final Pattern ARCHIVE =
      Pattern.compile(
          "(?i)(\\.tar(-\\d+| ?\\(\\d+\\))?|\\.(zip|jar|7z|rar|tgz|tbz2?|txz|gz|bz2|xz|zst)){1,3}$");
  private static final Pattern COPY_NUMBER =
      Pattern.compile(
          "(?i)(-\\d|-\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}| ?\\(\\d{1,3}\\))"
              + "(?=(\\.[a-z0-9]+){0,2}$)");
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]");

  private FileNames() {}

  /** Returns the part after the last dot, in lower case; empty if there is none. */
  public static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot <= name.lastIndexOf('/') + 1 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  public static String withoutExtension(String name) {
    return extension(name).isEmpty() ? name : name.substring(0, name.lastIndexOf('.'));
  }

  public static String lastSegment(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** Returns the folders on a path to a file, outermost first. */
  public static List<String> folders(String path) {
    List<String> segments = List.of(path.split("/", -1));
    return segments.subList(0, segments.size() - 1);
  }

  public static boolean isJava(String name) {
    return extension(name).equals("java");
  }

  /** Tells whether a file is source code in any language, and no mere header. */
  public static boolean isCode(String name) {
    return Stream.of(SourceLanguage.values())
        .anyMatch(language -> language.suffix().equals("." + extension(name)));
  }

  public static boolean isArchive(String name) {
    return ARCHIVE.matcher(name).find();
  }

  public static String withoutArchiveExtension(String name) {
    return ARCHIVE.matcher(name).replaceFirst("");
  }

  /** Takes off what a browser or an LMS adds to a repeated name, as in {@code report (1).pdf}. */
  public static String withoutCopyNumber(String name) {
    return COPY_NUMBER.matcher(name).replaceFirst("");
  }

  /** Returns the name with composed accents, as macOS stores them apart, and no control codes. */
  static String printable(String name) {
    return isPlainAscii(name)
        ? name
        : UNPRINTABLE.matcher(Normalizer.normalize(name, Normalizer.Form.NFC)).replaceAll("_");
  }

  static boolean isPlainAscii(String name) {
    return name.chars().allMatch(c -> c >= ' ' && c <= '~');
  }
}
