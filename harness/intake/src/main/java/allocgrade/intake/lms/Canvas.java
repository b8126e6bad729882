package allocgrade.intake.lms;

import allocgrade.intake.files.Item;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Canvas: {@code doejane_LATE_3143_207801_Heap-1.java} is name, lateness, user, file id and file.
 */
final class Canvas implements Layout {
  private static final Pattern NAMED =
      Pattern.compile(
          "(?<name>.*?)_(?<late>LATE_|late_)?(?<user>\\d+)_(?<serial>\\d{1,18})_(?<file>.+)");
  private static final Pattern ANONYMOUS =
      Pattern.compile(
          "(?<late>LATE_)?(?<name>anon)_(?<user>[A-Za-z0-9]+)_(?<serial>\\d{1,18})_(?<file>.+)");

  /** As in {@code ada_2026_03_final.zip}, which a student named. */
  private static final Pattern DATE =
      Pattern.compile(
          "20\\d\\d_\\d\\d?|\\d\\d?_\\d\\d?|20\\d\\d[01]\\d[0-3]\\d_[0-2]\\d{3}(\\d\\d)?");

  /** As in {@code lab_3_20261234_ada.zip}, where the whole class would seem to be user 3. */
  private static final Pattern ASSIGNMENT =
      Pattern.compile(
          "(?i)(.*[-_ ])?(lab|hw|homework|assignment|project|exercise|ex|task|week|pa|cs|comp)\\d*");

  @Override
  public String name() {
    return "canvas";
  }

  @Override
  public List<Upload> read(List<Item> items) {
    return items.stream().flatMap(item -> read(item).stream()).toList();
  }

  /** The two numbers may be a date, or an assignment's number and a student's. */
  @Override
  public boolean isDoubtful(Upload upload) {
    Matcher parts = NAMED.matcher(upload.input().name());
    return parts.matches()
        && (DATE.matcher(parts.group("user") + "_" + parts.group("serial")).matches()
            || ASSIGNMENT.matcher(parts.group("name")).matches());
  }

  private static Optional<Upload> read(Item item) {
    return Stream.of(ANONYMOUS, NAMED)
        .map(pattern -> pattern.matcher(item.name()))
        .filter(Matcher::matches)
        .findFirst()
        .map(parts -> upload(item, parts));
  }

  private static Upload upload(Item item, Matcher parts) {
    String name = parts.group("name");
    String user = parts.group("user");
    List<Person> people =
        List.of(new Person(name + "-" + user, name.equals("anon") ? "" : name, user, ""));
    List<Item> files = Upload.of(item, parts.group("file"), people, "").files();
    return new Upload(
        item,
        files,
        people,
        "",
        parts.group("late") != null,
        Long.parseLong(parts.group("serial")));
  }
}
