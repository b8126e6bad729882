package allocgrade.intake.lms;

import allocgrade.intake.Student;
import allocgrade.intake.files.Item;
import allocgrade.intake.identity.FolderNames;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Autolab: {@code ada@example.edu_2_Heap.java} is the e-mail address, the version and the file.
 * Autolab puts the address before the last two parts of the name that it stored, split at {@code
 * _}. So the address may come twice, or after the version.
 */
final class Autolab implements Layout {
  private static final String ADDRESS = "(?<email>[^@\\s]+@[^@_\\s]+)";
  private static final Pattern ADDRESS_FIRST =
      Pattern.compile(ADDRESS + "_(\\k<email>_)?(?<version>\\d{1,4})_(?<file>.+)");
  private static final Pattern VERSION_FIRST =
      Pattern.compile("(?<version>\\d{1,4})_" + ADDRESS + "_(?<file>[^_]+_[^_]+)");

  @Override
  public String name() {
    return "autolab";
  }

  @Override
  public List<Upload> read(List<Item> items) {
    List<Upload> uploads = Layouts.readEach(items, ADDRESS_FIRST, Autolab::upload);
    return uploads.isEmpty() ? Layouts.readEach(items, VERSION_FIRST, Autolab::upload) : uploads;
  }

  private static Optional<Upload> upload(Item item, Matcher parts) {
    String email = parts.group("email");
    Student student = new Student(FolderNames.ofLabel(email), "", email, email, "", false);
    String file = parts.group("file").replace(email + "_", "");
    return Optional.of(
        Upload.of(item, file, email, student).numbered(Long.parseLong(parts.group("version")), 0));
  }
}
