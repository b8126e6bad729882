package allocgrade.feedback;

import allocgrade.batch.ClassState;
import allocgrade.batch.ClassState.ReportState;
import allocgrade.batch.state.ClassRecord;
import allocgrade.course.Course;
import allocgrade.intake.Student;
import allocgrade.intake.identity.Id;
import allocgrade.intake.identity.Person;
import allocgrade.io.InputException;
import allocgrade.io.UserSetting;
import allocgrade.report.text.VisibleText;
import allocgrade.roster.ListedStudent;
import allocgrade.roster.Match;
import allocgrade.roster.Matching;
import allocgrade.roster.Owner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Moodle splits a folder's name at each "_", and takes the second part as a participant. In a
 * download that number may be a team's, which would be some other participant's here.
 */
final class MoodleImporter implements Importer {
  private static final Pattern TEAM =
      Pattern.compile(
          "(?iu)(?<!\\p{L})(team|gr[uo]+p+[eao]?|groep|[eé]quip[eoa]|pair|групп\\p{L})(?!\\p{L})|组|組|グループ|팀");

  private final ClassState state;
  private final @Nullable Matching worksheet;
  private final Map<String, List<Student>> membersByTeam;
  private final boolean hasTeams;
  private boolean anyUnconfirmed;

  /**
   * Takes the matching with a worksheet, if there is one besides any that the class was graded
   * with.
   */
  MoodleImporter(ClassState state, @Nullable Matching worksheet) {
    this.state = state;
    this.worksheet = worksheet;
    membersByTeam =
        state.reports().values().stream()
            .filter(ReportState::isMember)
            .collect(
                Collectors.groupingBy(
                    report -> report.handIn().student().id(),
                    Collectors.mapping(report -> report.entry().student(), Collectors.toList())));
    List<String> names =
        state.record().handIns().stream()
            .map(handIn -> handIn.owner().first())
            .filter(owner -> owner.has(Id.Kind.MOODLE_FOLDER))
            .map(Person::name)
            .toList();
    // An assignment is for teams or for single students, never for both.
    hasTeams = 2 * names.stream().filter(TEAM.asPredicate()).count() > names.size();
  }

  @Override
  public List<Address> addresses(ReportState report) {
    // Before version 4.1, the names in a download ended in "_", and Moodle needed that back.
    boolean old =
        !Importer.lastInputs(report, input -> input.name().matches(".*_assignsubmission_[a-z]+_.*"))
            .isEmpty();
    return participants(report).stream()
        .flatMap(
            person ->
                person.ids(Id.Kind.MOODLE_PARTICIPANT).stream()
                    .map(
                        id ->
                            word(person.name())
                                + "_"
                                + id
                                + "_assignsubmission_file"
                                + (old ? "_" : "")))
        .distinct()
        .map(Address::folder)
        .toList();
  }

  @Override
  public List<String> advice() {
    List<String> advice = new ArrayList<>();
    advice.add(
        "In Moodle, view all submissions and choose 'Upload multiple feedback files in a zip'. The assignment must allow feedback files.");
    if (anyUnconfirmed) {
      advice.add(
          "The numbers are taken from the download. If students handed in as teams, do NOT upload this: give the grading worksheet with "
              + UserSetting.GRADEBOOK
              + ".");
    }
    return advice;
  }

  private List<Person> participants(ReportState report) {
    ClassRecord.HandIn handIn = report.handIn();
    List<Student> withOwnReport = membersByTeam.getOrDefault(handIn.student().id(), List.of());
    if (worksheet != null) {
      Match match = worksheet.of(handIn.owner());
      Map<ListedStudent, String> reportIds = new HashMap<>();
      withOwnReport.forEach(
          member ->
              worksheet.member(member, match).ifPresent(row -> reportIds.put(row, member.id())));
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
    if (state.record().course().get(Course.Setting.GRADEBOOK).isPresent()) {
      return handIn.members().stream()
          .filter(
              person -> {
                String own = Owner.member(handIn.student(), person).id();
                return (state.reports().containsKey(own) ? own : handIn.student().id())
                    .equals(report.entry().student().id());
              })
          .toList();
    }
    if (hasTeams) {
      throw new InputException(
          "these hand-ins seem to be from teams, and only Moodle's grading worksheet tells who is in each. Give it with "
              + UserSetting.GRADEBOOK
              + ".");
    }
    anyUnconfirmed = true;
    Person owner = handIn.owner().first();
    return handIn.team() || TEAM.matcher(owner.name()).find()
        ? List.of()
        : owner.ids(Id.Kind.MOODLE_FOLDER).stream()
            .map(id -> Person.of(owner.name(), Id.Kind.MOODLE_PARTICIPANT.of(id)))
            .toList();
  }

  private static String word(String name) {
    String word = name.replaceAll("[^\\p{L}\\p{M}\\p{N}'-]+", " ").strip();
    return word.isEmpty() ? "Participant" : VisibleText.cut(word, 60);
  }
}
