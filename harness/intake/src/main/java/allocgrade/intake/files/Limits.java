package allocgrade.intake.files;

/**
 * How much may be unpacked, all nested archives together.
 *
 * @param entries files and folders
 * @param expandedBytes the sizes of all files in archives
 */
public record Limits(int entries, long expandedBytes) {
  public static final int MIB = 1 << 20;
  static final Limits HAND_IN = new Limits(50_000, 256L * MIB);

  /** Twice the dictionary of {@code xz -9}. */
  static final int DECODER_MIB = 128;

  static final int PATH_CHARS = 1024;

  private static final int DOWNLOAD_ENTRIES = 300_000;
  private static final int DOWNLOAD_EXPANSION = 100;

  /** Returns the limits for a whole class in an archive of the given size. */
  static Limits download(long archiveBytes) {
    return new Limits(DOWNLOAD_ENTRIES, Math.max(1024L * MIB, DOWNLOAD_EXPANSION * archiveBytes));
  }
}
