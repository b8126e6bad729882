package allocgrade.intake.discover;

import allocgrade.intake.Disposition;
import allocgrade.intake.HandIn;
import allocgrade.intake.SourceLanguage;
import allocgrade.intake.Student;
import allocgrade.intake.Unused;
import allocgrade.intake.files.Item;
import allocgrade.intake.identity.Attempt;
import allocgrade.intake.identity.FolderNames;
import allocgrade.intake.unpack.Subfolder;
import allocgrade.intake.unpack.Unpacker;
import java.util.List;
import java.util.stream.Stream;

/**
 * A hand-in that was found but not yet unpacked: all that one student or team handed in.
 *
 * @param partners the other members of a team, where the download names them
 * @param attempts oldest first
 * @param content the files that count
 * @param notes what was decided in choosing the files, for the student's report
 * @param unused the inputs that do not count
 */
public record Submission(
    Student student,
    List<Student> partners,
    List<Attempt> attempts,
    Item content,
    List<String> notes,
    List<Unused> unused) {
  /** Returns a file or folder that is known only by its name. */
  static Submission of(Item item, Attempt.Source source) {
    Attempt only =
        new Attempt(source, List.of(new Attempt.Input(item.name(), 0)), "", "", false, true);
    return new Submission(
        Student.withId(FolderNames.ofItem(item)),
        List.of(),
        List.of(only),
        item,
        List.of(),
        List.of());
  }

  /** Returns the names of the files and folders that count, as they are in the download. */
  public List<String> inputs() {
    return attempts.stream()
        .filter(Attempt::graded)
        .flatMap(attempt -> attempt.inputs().stream())
        .map(Attempt.Input::name)
        .toList();
  }

  /** Tells whether all that counts came in this way. */
  public boolean cameAs(Attempt.Source source) {
    return attempts.stream()
        .filter(Attempt::graded)
        .allMatch(attempt -> attempt.source() == source);
  }

  public Submission by(Student other) {
    return new Submission(other, partners, attempts, content, notes, unused);
  }

  /** Returns it under another id. One that is known only by its name keeps that as its login. */
  Submission withId(String id) {
    Student s = student;
    boolean onlyNamed = !id.equals(s.id()) && s.equals(Student.withId(s.id()));
    return by(
        new Student(
            id, s.name(), s.lmsId(), onlyNamed ? s.id() : s.login(), s.submitted(), s.late()));
  }

  /**
   * Adds a newer attempt. It replaces the older files, unless only they hold code. The id stays. So
   * does the time of the last attempt in the download, if the newer one is an extra file with none.
   */
  public Submission followedBy(Submission newer) {
    Student next = newer.student;
    boolean untimedExtra = newer.cameAs(Attempt.Source.EXTRA) && next.submitted().isEmpty();
    Student owner =
        untimedExtra
            ? new Student(
                student.id(),
                student.name(),
                student.lmsId(),
                student.login(),
                student.submitted(),
                student.late() || next.late())
            : new Student(
                student.id(),
                next.name(),
                next.lmsId(),
                next.login(),
                next.submitted(),
                next.late());
    List<Student> team = untimedExtra ? partners : newer.partners;
    if (holdsCode() && !newer.holdsCode()) {
      String note =
          "The last attempt holds no code, so "
              + (student.submitted().isEmpty() ? "the earlier code" : "the code of " + time())
              + " was graded with it.";
      return new Submission(
          owner,
          team,
          both(attempts, newer.attempts),
          Item.Folder.of(owner.id(), both(files(), newer.files())),
          notes.isEmpty() ? List.of(note) : notes,
          both(unused, newer.unused));
    }
    String reason =
        "replaced by "
            + (next.submitted().isEmpty()
                ? String.join(", ", newer.inputs())
                : "the attempt of " + newer.time());
    List<Unused> replaced =
        inputs().stream().map(input -> new Unused(input, Disposition.SUPERSEDED, reason)).toList();
    return new Submission(
        owner,
        team,
        both(attempts.stream().map(Attempt::replaced).toList(), newer.attempts),
        newer.content,
        newer.notes,
        both(both(unused, replaced), newer.unused));
  }

  /**
   * Unpacks it as Java into memory, on any thread, while its download is open. A bad archive gives
   * a rejection.
   *
   * @throws allocgrade.io.HarnessException if the host will not let a file be read
   */
  public HandIn unpack() {
    return unpack("");
  }

  /**
   * Unpacks only one folder of it, unless that is empty. An extra file need not have the folder.
   */
  public HandIn unpack(String subfolder) {
    return unpack(subfolder, SourceLanguage.JAVA);
  }

  /** Does the same for any language. */
  public HandIn unpack(String subfolder, SourceLanguage language) {
    return Unpacker.unpack(
        content, notes, new Subfolder(subfolder, !cameAs(Attempt.Source.EXTRA)), language);
  }

  public boolean holdsCode() {
    return files().stream()
        .anyMatch(file -> file instanceof Item.Folder || ClassDetection.mayBeHandIn(file));
  }

  private List<Item> files() {
    return content instanceof Item.Folder folder ? folder.children() : List.of(content);
  }

  private String time() {
    return student.submitted().replace('T', ' ');
  }

  private static <T> List<T> both(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
