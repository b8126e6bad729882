package allocgrade.intake.lms;

import allocgrade.intake.Student;
import allocgrade.intake.files.Item;
import java.util.List;

/**
 * One top-level item of a download, and whose it is.
 *
 * @param input the item as it lies in the download
 * @param files what it adds to the hand-in, under the names that the student gave; none for a
 *     receipt
 * @param owner the same for all uploads of one student or team, and for no others
 * @param people the student, then any partners
 * @param offset of the student's time from UTC, or empty
 * @param version the number of the attempt, where the LMS counts them; else 0
 * @param fileId grows with time; 0 where the LMS gives none
 * @param typed whether it holds text or a link that was typed into the LMS
 */
public record Upload(
    Item input,
    List<Item> files,
    String owner,
    List<Student> people,
    String offset,
    long version,
    long fileId,
    boolean typed) {
  /** Returns an upload of a folder's content, or of a file that the student gave this name. */
  static Upload of(Item input, String fileName, String owner, Student student) {
    return new Upload(input, files(input, fileName), owner, List.of(student), "", 0, 0, false);
  }

  private static List<Item> files(Item input, String fileName) {
    if (input instanceof Item.Folder folder) {
      return fileName.isEmpty()
          ? folder.children()
          : List.of(new Item.Folder(fileName, folder.listing()));
    }
    return List.of(
        input instanceof Item.File file && !fileName.isEmpty() ? file.named(fileName) : input);
  }

  Upload numbered(long attempt, long file) {
    return new Upload(input, files, owner, people, offset, attempt, file, typed);
  }

  Upload typed(boolean isTyped) {
    return new Upload(input, files, owner, people, offset, version, fileId, isTyped);
  }

  Upload asReceipt() {
    return new Upload(input, List.of(), owner, people, offset, version, fileId, true);
  }

  Upload by(List<Student> team, String timeOffset) {
    return new Upload(input, files, owner, team, timeOffset, version, fileId, typed);
  }

  public Student student() {
    return people.get(0);
  }
}
