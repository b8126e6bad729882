package allocgrade.intake.lms;

import allocgrade.intake.files.Item;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Moodle: {@code Ada Example_4006831_assignsubmission_file}, a folder or the start of a file's
 * name.
 */
final class Moodle implements Layout {
  private static final Pattern NAME =
      Pattern.compile("(?<name>.*?)_(?<id>\\d+)_assignsubmission_[a-z]+_?(?<file>.*)");

  @Override
  public String name() {
    return "moodle";
  }

  @Override
  public List<Upload> read(List<Item> items) {
    List<Upload> uploads = new ArrayList<>();
    for (Item item : items) {
      Matcher parts = NAME.matcher(item.name());
      if (parts.matches()) {
        String name = parts.group("name");
        Person student = new Person(name + "-" + parts.group("id"), name, parts.group("id"), "");
        uploads.add(Upload.of(item, parts.group("file"), List.of(student), ""));
      }
    }
    return uploads;
  }
}
