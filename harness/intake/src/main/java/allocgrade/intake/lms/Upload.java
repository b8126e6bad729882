package allocgrade.intake.lms;

import allocgrade.intake.files.Item;
import java.util.List;

/**
 * One top-level item of a download, and whose it is.
 *
 * @param input the item as it lies in the download
 * @param files what it adds to the hand-in, under the names that the student gave; none for a
 *     receipt
 * @param people the student, then any partners
 * @param submitted the time of the attempt, as {@code 2026-03-01T20:50:44}, or empty
 * @param serial of two files with one name, the higher replaces the lower; 0 where files never
 *     replace each other
 */
public record Upload(
    Item input,
    List<Item> files,
    List<Person> people,
    String submitted,
    boolean late,
    long serial) {

  /**
   * Returns an upload of a folder's content, or else of a file that the student named {@code
   * fileName}.
   */
  static Upload of(Item input, String fileName, List<Person> people, String submitted) {
    List<Item> files;
    if (input instanceof Item.Folder folder) {
      files =
          fileName.isEmpty()
              ? folder.children()
              : List.of(new Item.Folder(fileName, folder.listing()));
    } else {
      files =
          List.of(
              input instanceof Item.File file && !fileName.isEmpty()
                  ? file.named(fileName)
                  : input);
    }
    return new Upload(input, files, people, submitted, false, 0);
  }

  public Person student() {
    return people.get(0);
  }
}
