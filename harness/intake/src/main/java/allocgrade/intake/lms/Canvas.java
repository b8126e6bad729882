package allocgrade.intake.lms;

import allocgrade.intake.Student;
import allocgrade.intake.files.FileNames;
import allocgrade.intake.files.Item;
import allocgrade.intake.identity.FolderNames;
import allocgrade.intake.identity.Id;
import allocgrade.intake.identity.Person;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Canvas: {@code doejane_LATE_3143_207801_Heap-1.java} is name, lateness, user, file id and file. A
 * group has its own name there, and the id of one member.
 */
final class Canvas implements Layout {
  private static final String ANONYMOUS = "anon";

  /** With more than these, one "user" is more likely a whole class. */
  private static final int MAX_FILES = 40;

  private static final int MAX_ARCHIVES = 3;
  private static final String LATE = "(?<late>LATE_|late_)?";
  private static final String FILE = "_(?<fileId>\\d{1,18})_(?<file>.+)";
  private static final String FILE_OR_ENTRY =
      "(_(?<fileId>\\d{1,18})|(?=_(text|link)\\.html$))_(?<file>.+)";

  private static final Pattern UNNAMED =
      Pattern.compile(LATE + "(?<name>anon)_(?<user>[A-Za-z0-9]+)" + FILE_OR_ENTRY);
  private static final Pattern NAMED =
      Pattern.compile("(?<name>.*?)_" + LATE + "(?<user>\\d+)" + FILE_OR_ENTRY);

  /** {@code doe_jane3143_question_55_207801_Heap.java}. No name has a number between two "_". */
  private static final Pattern QUIZ =
      Pattern.compile(
          "(?<name>(?:(?!_\\d+_(?!question_)).){0,200}?)(?<user>\\d+)_question_\\d+" + LATE + FILE);

  /** {@code team_1_3143_207801_Heap.java}, which could also be a file of user 1. */
  private static final Pattern NUMBERED_GROUP =
      Pattern.compile("(?<name>.*?_\\d+)_" + LATE + "(?<user>\\d+)" + FILE_OR_ENTRY);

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
    List<Upload> clear =
        items.stream()
            .flatMap(
                item ->
                    read(item, NAMED)
                        .filter(any -> !any.typed() && read(item, NUMBERED_GROUP).isEmpty())
                        .stream())
            .toList();
    return items.stream()
        .flatMap(
            item ->
                read(item, UNNAMED)
                    .or(() -> read(item, QUIZ))
                    .or(() -> named(item, clear))
                    .stream())
        .toList();
  }

  @Override
  public Person identify(Student student) {
    boolean anonymous = student.name().isEmpty() && student.id().startsWith(ANONYMOUS);
    return Person.of(
        student.name(),
        (anonymous ? Id.Kind.CANVAS_ANONYMOUS : Id.Kind.CANVAS_USER).of(student.lmsId()));
  }

  /** Counts the uploads of those users who seem to be Canvas's. */
  @Override
  public long signs(List<Upload> uploads) {
    Map<String, List<Upload>> byUser =
        uploads.stream().collect(Collectors.groupingBy(Upload::owner));
    List<String> names = byUser.values().stream().map(own -> own.get(0).student().name()).toList();
    return byUser.values().stream()
        .filter(own -> isOneUser(own, names))
        .flatMap(List::stream)
        .filter(upload -> !DATE.matcher(upload.owner() + "_" + upload.fileId()).matches())
        .count();
  }

  /** A group may be called {@code project1}, but then no other is, and its numbers are long. */
  private static boolean isOneUser(List<Upload> own, List<String> namesOfUsers) {
    Upload first = own.get(0);
    String name = first.student().name();
    boolean mayBeClass =
        own.size() > MAX_FILES
            || own.stream().filter(one -> FileNames.isArchive(one.input().name())).count()
                > MAX_ARCHIVES;
    boolean mayBeGroup =
        name.matches(".*\\d")
            && Collections.frequency(namesOfUsers, name) == 1
            && first.owner().length() > 2
            && (first.typed() || digits(first) > 2);
    return first.student().late()
        || (!mayBeClass && (mayBeGroup || !ASSIGNMENT.matcher(name).matches()));
  }

  /** Of two readings, takes the one whose numbers are as long as those in the clear names. */
  private static Optional<Upload> named(Item item, List<Upload> clear) {
    return read(item, NAMED)
        .map(
            student ->
                read(item, NUMBERED_GROUP)
                    .filter(
                        group ->
                            student.student().late() == group.student().late()
                                && oddness(group, clear) + 1 < oddness(student, clear))
                    .orElse(student));
  }

  /** Returns by how many digits an upload's ids differ from the nearest clear ones. */
  private static int oddness(Upload upload, List<Upload> clear) {
    int user = upload.owner().length();
    int file = digits(upload);
    return clear.stream()
        .mapToInt(
            other ->
                Math.abs(user - other.owner().length())
                    + (upload.typed() ? 0 : Math.abs(file - digits(other))))
        .min()
        .orElse(Math.max(0, 3 - user) * 2);
  }

  private static int digits(Upload upload) {
    return Long.toString(upload.fileId()).length();
  }

  private static Optional<Upload> read(Item item, Pattern form) {
    return Optional.of(form.matcher(item.name()))
        .filter(Matcher::matches)
        .map(parts -> upload(item, parts));
  }

  private static Upload upload(Item item, Matcher parts) {
    String name = parts.group("name");
    String user = parts.group("user");
    String fileId = parts.group("fileId");
    Student student =
        new Student(
            FolderNames.ofLabel(name + "-" + user),
            name.equals(ANONYMOUS) ? "" : name,
            user,
            "",
            "",
            parts.group("late") != null);
    return Upload.of(item, parts.group("file"), user, student)
        .numbered(0, fileId == null ? 0 : Long.parseLong(fileId))
        .typed(fileId == null);
  }
}
