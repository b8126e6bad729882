package allocgrade.batch;

import allocgrade.batch.state.Digest;
import allocgrade.intake.discover.Submission;
import allocgrade.intake.files.Item;
import allocgrade.intake.identity.Attempt;
import allocgrade.io.HarnessException;
import java.io.IOException;
import java.util.List;

/** Tells whether a hand-in is as it was, by its names and bytes, without unpacking it. */
final class UploadDigest {
  /** Stands for a hand-in that is too large to be worth reading twice, or cannot be read. */
  static final String UNKNOWN = "";

  private static final int MAX_ITEMS = 200;
  private static final int MAX_BYTES = 32 << 20;

  private final Digest digest = new Digest();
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
    } catch (IOException | HarnessException unreadable) {
      return UNKNOWN; // Unpacking may not need that file. If it does, it says what is wrong.
    }
  }

  /** Tells whether the item was small enough. */
  private boolean add(Item item) throws IOException {
    digest.add(item.name());
    if (item instanceof Item.File file) {
      if (file.bytes() > bytesLeft) {
        return false;
      }
      // A file that holds more than its archive says must not pass for its beginning.
      byte[] content = file.read((int) Math.max(0, file.bytes()) + 1);
      bytesLeft -= content.length;
      digest.add("file").add(content);
      return content.length == file.bytes();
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
}
