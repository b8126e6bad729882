package allocgrade.intake.identity;

import allocgrade.intake.files.FileNames;
import allocgrade.intake.files.Item;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes the ids of hand-ins, which are valid folder names on Linux, macOS and Windows. */
public final class FolderNames {
  private static final int MAX_BYTES = 120;
  private static final Pattern FORBIDDEN = Pattern.compile("[<>:\"/\\\\|?*\\p{Cc}]|^[. ]|[. ]$");
  private static final Pattern DEVICE =
      Pattern.compile("(?i)^(con|prn|aux|nul|com\\d|lpt\\d)(?= *(\\.|$))");

  private FolderNames() {}

  /** Returns the name less its extension, changed only where no folder could have it. */
  public static String ofItem(Item item) {
    String name = item.name();
    if (item instanceof Item.File) {
      name =
          FileNames.isCode(name)
              ? FileNames.withoutExtension(name)
              : FileNames.withoutArchiveExtension(name);
    }
    return safe(isValidHere(FORBIDDEN.matcher(name).replaceAll("_")) ? name : ascii(name));
  }

  /** Returns the id of a hand-in that lies in a section's folder or archive. */
  public static String inSection(Item section, String id) {
    return safe(ofItem(section) + "-" + id);
  }

  /** Returns a lower-case ASCII id for a student whom an LMS names. */
  public static String ofLabel(String label) {
    String words = withoutAccents(label).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9._]+", "-");
    return safe(words.replaceAll("^-|-$", ""));
  }

  private static String safe(String name) {
    String id = name;
    while (id.getBytes(StandardCharsets.UTF_8).length > MAX_BYTES) {
      id = id.substring(0, id.offsetByCodePoints(id.length(), -1));
    }
    id = DEVICE.matcher(FORBIDDEN.matcher(id).replaceAll("_")).replaceFirst("$1_");
    return id.isEmpty() ? "hand-in" : id;
  }

  /** Under an ASCII locale, the JVM can make no file whose name has other letters. */
  private static boolean isValidHere(String name) {
    try {
      return Path.of(name).getNameCount() > 0;
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static String ascii(String name) {
    return withoutAccents(name)
        .codePoints()
        .mapToObj(c -> c < 0x80 ? Character.toString(c) : "u" + Integer.toHexString(c))
        .collect(Collectors.joining());
  }

  private static String withoutAccents(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
  }
}
