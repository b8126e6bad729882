package allocgrade.intake.files;

import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The kinds of archive, told by their first bytes. */
public enum Format {
  ZIP("zip|jar", "504b(0304|0506|0708|3030)"),
  SEVEN_Z("7z", "377abcaf271c"),
  GZIP("t?gz", "1f8b08"),
  BZIP2("t?bz2?", "425a683[1-9]314159"),
  XZ("t?xz", "fd377a585a00"),
  RAR("rar", "526172211a07"),
  ZSTANDARD("zst", "28b52ffd"),
  TAR("tar", ".{514}7573746172(00|2020)");

  static final int HEAD_BYTES = 512;

  /** Documents that are zip files inside. */
  private static final Set<String> DOCUMENTS =
      Set.of(
          "docx", "xlsx", "xlsm", "pptx", "odt", "ods", "odp", "odg", "pages", "numbers", "key",
          "epub", "vsdx");

  private final String extensions;
  private final Pattern hexHead;

  Format(String extensions, String hexHead) {
    this.extensions = extensions;
    this.hexHead = Pattern.compile(hexHead);
  }

  /** Returns the format of a file, if it is an archive. */
  public static Optional<Format> of(Item.File file) throws IOException {
    if (DOCUMENTS.contains(FileNames.extension(file.name()))) {
      return Optional.empty();
    }
    return of(file.read(HEAD_BYTES));
  }

  static Optional<Format> of(byte[] head) {
    String hex = HexFormat.of().formatHex(head);
    return Arrays.stream(values())
        .filter(format -> format.hexHead.matcher(hex).lookingAt())
        .findFirst()
        .or(() -> Optional.of(TAR).filter(tar -> isOldTar(head)));
  }

  /** Tells whether a file of this format would usually have this name. */
  public boolean fits(String name) {

    return FileNames.extension(name).matches(extensions);
  }

  /** The oldest tar headers have no signature, only a checksum. */
  private static boolean isOldTar(byte[] head) {
    return head.length == HEAD_BYTES && head[HEAD_BYTES - 1] == 0 && Tars.hasChecksum(head);
  }
}
