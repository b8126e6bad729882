package allocgrade.feedback;

import allocgrade.batch.ClassState;
import allocgrade.batch.ClassState.ReportState;
import allocgrade.batch.state.ClassRecord;
import allocgrade.intake.Student;
import allocgrade.intake.identity.Id;
import allocgrade.intake.identity.Person;
import allocgrade.io.UserSetting;
import allocgrade.report.text.VisibleText;
import allocgrade.roster.ListedStudent;
import allocgrade.roster.Match;
import allocgrade.roster.Matching;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Moodle splits a folder's name at each "_", and takes the second part as a number. In an
 * assignment for teams, some versions read it as a participant's and later ones as a team's. So a
 * report goes under both, but under no number that either would bring to somebody else.
 */
final class MoodleImporter implements Importer {
  private final @Nullable Worksheet worksheet;
  private final Map<String, List<Student>> membersByTeam;
  private final Set<String> folderNumbers;

  /** The rows of a grading worksheet, and whose each hand-in is. */
  record Worksheet(List<ListedStudent> students, Matching matching) {
    boolean lists(String participant) {
      return students.stream()
          .anyMatch(row -> row.person().ids(Id.Kind.MOODLE_PARTICIPANT).contains(participant));
    }
  }

  /** Without a worksheet, each folder of the download is taken for one student's. */
  MoodleImporter(ClassState state, @Nullable Worksheet worksheet) {
    this.worksheet = worksheet;
    membersByTeam =
        state.reports().values().stream()
            .filter(ReportState::isMember)
            .collect(
                Collectors.groupingBy(
                    report -> report.handIn().student().id(),
                    Collectors.mapping(report -> report.entry().student(), Collectors.toList())));
    folderNumbers =
        state.record().handIns().stream()
            .flatMap(handIn -> numbers(handIn).stream())
            .collect(Collectors.toSet());
  }

  @Override
  public List<Address> addresses(ReportState report) {
    // Before version 4.1, the names in a download ended in "_", and Moodle needed that back.
    boolean old =
        !Importer.lastInputs(report, input -> input.name().matches(".*_assignsubmission_[a-z]+_.*"))
            .isEmpty();
    String end = "_assignsubmission_file" + (old ? "_" : "");
    return safeNames(report).entrySet().stream()
        .map(name -> Address.folder(word(name.getValue()) + "_" + name.getKey() + end))
        .toList();
  }

  @Override
  public boolean reachesAll(ReportState report) {
    Set<String> safe = safeNames(report).keySet();
    List<String> own = numbers(report.handIn());
    return safe.containsAll(participantNames(report).keySet())
        && safe.containsAll(own)
        && !(own.isEmpty() && report.handIn().team());
  }

  @Override
  public List<String> advice() {
    String upload =
        "In Moodle, view all submissions and choose 'Upload multiple feedback files in a zip'. The assignment must allow feedback files.";
    return worksheet != null
        ? List.of(upload)
        : List.of(
            "WARNING: a Moodle download does not tell a team from a student. If students handed in as teams, do NOT upload this zip, as a report could reach somebody else. Run this again with the grading worksheet, as "
                + UserSetting.GRADEBOOK
                + ".",
            upload);
  }

  /** Returns a name for each number that brings the report to its owners or to nobody. */
  private Map<String, String> safeNames(ReportState report) {
    ClassRecord.HandIn handIn = report.handIn();
    Map<String, String> names = participantNames(report);
    List<String> own =
        names.isEmpty() || membersByTeam.containsKey(handIn.student().id())
            ? List.of()
            : numbers(handIn);
    names.keySet().removeIf(number -> folderNumbers.contains(number) && !own.contains(number));
    own.stream()
        .filter(number -> worksheet != null && !worksheet.lists(number))
        .forEach(number -> names.put(number, handIn.owner().first().name()));
    return names;
  }

  private Map<String, String> participantNames(ReportState report) {
    Map<String, String> names = new TreeMap<>();
    for (Person person : participants(report)) {
      person.ids(Id.Kind.MOODLE_PARTICIPANT).forEach(number -> names.put(number, person.name()));
    }
    return names;
  }

  private static List<String> numbers(ClassRecord.HandIn handIn) {
    return handIn.owner().first().ids(Id.Kind.MOODLE_FOLDER);
  }

  private List<Person> participants(ReportState report) {
    ClassRecord.HandIn handIn = report.handIn();
    List<Student> withOwnReport = membersByTeam.getOrDefault(handIn.student().id(), List.of());
    if (worksheet != null) {
      Matching matching = worksheet.matching();
      Match match = matching.of(handIn.owner());
      Map<ListedStudent, String> reportIds = new HashMap<>();
      withOwnReport.forEach(
          member ->
              matching.member(member, match).ifPresent(row -> reportIds.put(row, member.id())));
      return match.students().stream()
          .filter(
              row ->
                  reportIds
                      .getOrDefault(row, handIn.student().id())
                      .equals(report.entry().student().id()))
          .filter(row -> reportIds.size() == withOwnReport.size())
          .map(ListedStudent::person)
          .toList();
    }
    return handIn.team()
        ? List.of()
        : numbers(handIn).stream()
            .map(id -> Person.of(handIn.owner().first().name(), Id.Kind.MOODLE_PARTICIPANT.of(id)))
            .toList();
  }

  private static String word(String name) {
    String word = name.replaceAll("[^\\p{L}\\p{M}\\p{N}'-]+", " ").strip();
    return word.isEmpty() ? "Participant" : VisibleText.cut(word, 60);
  }
}
