package allocgrade.batch.state;

import allocgrade.course.Arrival;
import allocgrade.course.Course;
import allocgrade.intake.Student;
import allocgrade.intake.identity.Attempt;
import allocgrade.intake.identity.Person;
import allocgrade.io.OutputNames;
import allocgrade.roster.Owner;
import allocgrade.roster.Roster;
import allocgrade.wire.StateFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What an output folder remembers of who handed in what. Later builds read it, so any change to its
 * shape needs another format number. A folder of version 1.0 has none.
 *
 * @param roster the one that was named; drafts in the folder are read afresh
 * @param marksFiles those that were named; none for the forms in the folder
 * @param encoding of marks files that are not Unicode; empty if it is guessed
 * @param handIns of the whole class, sorted by id
 * @param outcomes of the shard, by the id of the report
 * @param history by every id that the folder has known, even of students who have left
 */
public record ClassRecord(
    int format,
    Course course,
    Roster roster,
    List<String> marksFiles,
    String encoding,
    List<HandIn> handIns,
    Map<String, Outcome> outcomes,
    Map<String, Seen> history) {
  public static final int FORMAT = 1;
  public static final ClassRecord NONE =
      new ClassRecord(
          FORMAT, Course.NONE, Roster.NONE, List.of(), "", List.of(), Map.of(), Map.of());

  /**
   * One hand-in, before any marks.
   *
   * @param student as the download gives them
   * @param partners as the download gives them
   * @param owner the same people, with ids that know their kind
   * @param members all whose work it is, as far as download, roster and gradebook tell
   * @param team whether it is, or may be, the work of several
   * @param attempts oldest first, with the names and ids that their files have in the download
   * @param timeTyped whether the arrival is from the roster
   * @param inGradebook whether a row of a gradebook was found, and had its say on the arrival
   */
  public record HandIn(
      Student student,
      List<Student> partners,
      Owner owner,
      List<Person> members,
      boolean team,
      List<Attempt> attempts,
      Arrival arrival,
      boolean timeTyped,
      boolean inGradebook) {}

  /**
   * What must be known of a score before it goes into a gradebook.
   *
   * @param attention why a person must look at it, or empty
   * @param withheld whether it must stay out until a person gives one
   * @param latenessSettled whether a worksheet can tell nothing more of how late it is
   * @param summary a few words on the score, for the student
   */
  public record Outcome(
      String attention, boolean withheld, boolean latenessSettled, String summary) {
    public static final Outcome NONE = new Outcome("", false, false, "");

    public Outcome and(String reason) {
      return new Outcome((attention + " " + reason).strip(), withheld, latenessSettled, summary);
    }

    public Outcome withSummary(String text) {
      return new Outcome(attention, withheld, latenessSettled, text);
    }
  }

  /**
   * Digests of a hand-in, each empty where there is none.
   *
   * @param content of its files in the last run
   * @param marks of its staff marks in the last run
   * @param markedContent of its files when those marks were given
   */
  public record Seen(Person owner, String content, String marks, String markedContent) {
    public static Seen only(Person owner) {
      return new Seen(owner, "", "", "");
    }

    /** Marks that are new were given on the files that the last run showed. */
    public Seen next(Person newOwner, String newContent, String newMarks) {
      String marked =
          newMarks.equals(marks) && !markedContent.isEmpty()
              ? markedContent
              : content.isEmpty() ? newContent : content;
      return new Seen(newOwner, newContent, newMarks, newMarks.isEmpty() ? "" : marked);
    }

    public boolean changedAfterMarking() {
      return !markedContent.isEmpty() && !markedContent.equals(content);
    }
  }

  /** Returns the record of an output folder, or {@link #NONE}. */
  public static ClassRecord in(Path folder) {
    return StateFiles.read(file(folder), ClassRecord.class)
        .filter(record -> record.format() == FORMAT)
        .orElse(NONE);
  }

  public void write(Path folder) {
    StateFiles.write(file(folder), this);
  }

  public ClassRecord with(Map<String, Outcome> newOutcomes, Map<String, Seen> newHistory) {
    return new ClassRecord(
        format, course, roster, marksFiles, encoding, handIns, newOutcomes, newHistory);
  }

  public ClassRecord withMarksFiles(List<String> files) {
    return new ClassRecord(format, course, roster, files, encoding, handIns, outcomes, history);
  }

  /** Names the first thing in which another shard's record differs. */
  public Optional<String> difference(ClassRecord other) {
    if (!course.lateRule().equals(other.course.lateRule())) {
      return Optional.of("late rule");
    }
    if (!course.get(Course.Setting.SUBFOLDER).equals(other.course.get(Course.Setting.SUBFOLDER))) {
      return Optional.of("subfolder");
    }
    return handIns.equals(other.handIns)
        ? Optional.empty()
        : Optional.of("download, roster and gradebook");
  }

  public Outcome outcome(String id) {
    return outcomes.getOrDefault(id, Outcome.NONE);
  }

  /** Returns why a person must look at some hand-ins, by id. */
  public Map<String, String> attention() {
    Map<String, String> reasons = new TreeMap<>();
    outcomes.forEach((id, outcome) -> reasons.put(id, outcome.attention()));
    reasons.values().removeIf(String::isEmpty);
    return reasons;
  }

  private static Path file(Path folder) {
    return folder.resolve(OutputNames.STATE).resolve("class");
  }
}
