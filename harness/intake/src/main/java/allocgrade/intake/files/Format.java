package allocgrade.intake.files;

import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The kinds of archive, told by their first bytes. */
public enum Format {
  ZIP("504b0304", "504b0506", "504b0708", "504b3030"),
  SEVEN_Z("377abcaf271c"),
  GZIP("1f8b08"),
  BZIP2("425a683[1-9]314159"),
  XZ("fd377a585a00"),
  RAR("526172211a07"),
  ZSTANDARD("28b52ffd"),
  TAR(".{514}7573746172(00|2020)");

  static final int HEAD_BYTES = 512;

  /** Documents that are zip files inside. */
  private static final Set<String> DOCUMENTS =
      Set.of(
          "docx", "xlsx", "xlsm", "pptx", "odt", "ods", "odp", "odg", "pages", "numbers", "key",
          "epub", "vsdx");

  private final Pattern hexHead;

  Format(String... hexHeads) {
    hexHead = Pattern.compile(String.join("|", hexHeads));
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
    String extensions =
        switch (this) {
          case ZIP -> "zip|jar";
          case SEVEN_Z -> "7z";
          case GZIP -> "t?gz";
          case BZIP2 -> "t?bz2?";
          case XZ -> "t?xz";
          case RAR -> "rar";
          case ZSTANDARD -> "zst";
          case TAR -> "tar";
        };
    return FileNames.extension(name).matches(extensions);
  }

  /** The oldest tar headers have no signature, only a checksum. */
  private static boolean isOldTar(byte[] head) {
    return head.length == HEAD_BYTES && head[HEAD_BYTES - 1] == 0 && Tars.hasChecksum(head);
  }
}
