package allocgrade.intake.discover;

import allocgrade.intake.files.Item;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The items that make up a class.
 *
 * @param beside what lies in the folders and archives wrapped round it
 */
record ClassFolder(List<Item> items, Optional<LmsDownload> lms, List<Item> beside) {
  ClassFolder alsoBeside(List<Item> more) {
    return new ClassFolder(items, lms, Stream.concat(beside.stream(), more.stream()).toList());
  }
}
