package allocgrade.intake.lms;

import allocgrade.intake.files.Item;
import java.util.List;

/** How one learning management system names the files of a bulk download. */
public interface Layout {
  /** Returns the name by which the user asks for this layout. */
  String name();

  /** Returns an upload for each of a download's top-level items that has a name in this layout. */
  List<Upload> read(List<Item> items);

  /** Tells whether an upload's name may fit by chance, and so is no sign of this layout. */
  default boolean isDoubtful(Upload upload) {
    return false;
  }
}
