package allocgrade.batch;

import allocgrade.batch.state.Digest;
import allocgrade.intake.discover.Submission;
import allocgrade.intake.files.Item;
import allocgrade.intake.identity.Attempt;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** Tells whether a hand-in is as it was, by its names and bytes, without unpacking it. */
final class UploadDigest {
  /** Stands for a hand-in that is too large to be worth reading twice, or cannot be read. */
  static final String UNKNOWN = "";

  private static final int MAX_ITEMS = 200;
  private static final int MAX_BYTES = 16 << 20;

  private final Digest digest = new Digest();
  private final byte[] buffer = new byte[16 << 10];
  private int itemsLeft = MAX_ITEMS;
  private int bytesLeft = MAX_BYTES;

  private UploadDigest() {}

  /**
   * Returns a digest of all that unpacking depends on, or {@link #UNKNOWN}.
   *
   * @param settings the build, and the user's choices that bear on unpacking
   */
  static String of(Submission submission, List<String> settings) {
    UploadDigest upload = new UploadDigest();
    settings.forEach(upload.digest::add);
    upload.digest.add(submission.cameAs(Attempt.Source.EXTRA) + " " + submission.notes().size());
    submission.notes().forEach(upload.digest::add);
    try {
      return upload.add(submission.content()) ? upload.digest.hex() : UNKNOWN;
    } catch (IOException | RuntimeException unreadable) {
      return UNKNOWN; // Unpacking may not need that file. If it does, it says what is wrong.
    }
  }

  /** Tells whether the item was small enough. */
  private boolean add(Item item) throws IOException {
    digest.add(item.name());
    if (item instanceof Item.File file) {
      return file.bytes() <= bytesLeft && addContent(file);
    }
    if (item instanceof Item.Folder folder) {
      List<Item> children = folder.children();
      digest.add("folder of " + children.size());
      itemsLeft -= children.size();
      for (Item child : children) {
        if (itemsLeft < 0 || !add(child)) {
          return false;
        }
      }
    } else {
      digest.add("link");
    }
    return true;
  }

  /**
   * Two checksums are many times as quick as a hash. Someone could forge them, but only to have
   * their own earlier upload graded.
   */
  private boolean addContent(Item.File file) throws IOException {
    CRC32 one = new CRC32();
    CRC32C other = new CRC32C();
    long before = bytesLeft;
    try (InputStream in = file.content().read()) {
      for (int read; bytesLeft >= 0 && (read = in.read(buffer)) >= 0; bytesLeft -= read) {
        one.update(buffer, 0, read);
        other.update(buffer, 0, read);
      }
    }
    digest.add("file of " + (before - bytesLeft) + " " + one.getValue() + " " + other.getValue());
    return bytesLeft >= 0;
  }
}
