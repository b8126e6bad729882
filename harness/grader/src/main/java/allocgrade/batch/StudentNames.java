package allocgrade.batch;

import allocgrade.batch.state.ClassRecord;
import allocgrade.gradebook.marks.OtherNames;
import allocgrade.gradebook.sheet.IdIndex;
import allocgrade.intake.Student;
import allocgrade.intake.identity.Id;
import allocgrade.intake.identity.Person;
import allocgrade.roster.HandInNames;
import allocgrade.roster.NameKeys;
import allocgrade.roster.Owner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the hand-in, or the member of a team, that staff mean in marks and in extensions. */
final class StudentNames implements OtherNames {
  private static final Set<Id.Kind> LASTING =
      Set.of(Id.Kind.CANVAS_USER, Id.Kind.MOODLE_FOLDER, Id.Kind.BRIGHTSPACE_USER);

  private final HandInNames handInNames;
  private final IdIndex<String> byMember = new IdIndex<>();
  private final Map<String, List<String>> byName = new HashMap<>();
  private final IdIndex<Person> byEarlierId = new IdIndex<>();
  private final Map<Id, String> byLmsId = new HashMap<>();
  private final Map<String, Student> members = new HashMap<>();

  StudentNames(ClassRecord record) {
    handInNames =
        new HandInNames(record.handIns().stream().map(ClassRecord.HandIn::owner).toList());
    record.history().forEach((id, seen) -> byEarlierId.add(id, seen.owner()));
    for (ClassRecord.HandIn handIn : record.handIns()) {
      Person owner = handIn.owner().first();
      lastingIds(owner).forEach(id -> byLmsId.put(id, handIn.student().id()));
      handIn.members().forEach(member -> add(handIn, member));
      if (!handIn.team()) {
        add(handIn, owner);
      }
    }
  }

  /** Returns the ids that stay when an LMS changes a student's name, and with it our id. */
  static Stream<Id> lastingIds(Person person) {
    return person.ids().stream().filter(id -> LASTING.contains(id.kind()));
  }

  @Override
  public List<String> reportsFor(String typed) {
    List<String> handIns = handInNames.find(typed).stream().map(Owner::id).toList();
    List<String> renamed =
        byEarlierId.find(typed).stream()
            // A member's report is remembered with the ids of the whole team.
            .filter(owner -> !Owner.isMemberId(typed))
            .flatMap(StudentNames::lastingIds)
            .flatMap(id -> Stream.ofNullable(byLmsId.get(id)))
            .toList();
    List<String> named =
        hasLeft(typed) ? List.of() : byName.getOrDefault(NameKeys.person(typed), List.of());
    return Stream.of(handIns, renamed, byMember.find(typed), named)
        .filter(ids -> !ids.isEmpty())
        .findFirst()
        .orElse(List.of())
        .stream()
        .distinct()
        .toList();
  }

  @Override
  public boolean hasLeft(String typed) {
    return !byEarlierId.find(typed).isEmpty();
  }

  /** Returns the member of a team whose own report would have this id. */
  Optional<Student> member(String reportId) {
    return Optional.ofNullable(members.get(reportId));
  }

  /** Returns the members of a hand-in's team, each with the id that their own report would have. */
  static List<Student> members(ClassRecord.HandIn handIn) {
    return handIn.members().stream()
        .filter(person -> handIn.team() && !mayBeTeam(handIn, person))
        .map(person -> Owner.member(handIn.student(), person))
        .toList();
  }

  /** The download's name and number may be the team's. */
  private static boolean mayBeTeam(ClassRecord.HandIn handIn, Person person) {
    return person.equals(handIn.owner().first()) && !person.has(Id.Kind.ACCOUNT);
  }

  private void add(ClassRecord.HandIn handIn, Person person) {
    if (mayBeTeam(handIn, person)) {
      return;
    }
    Student report = handIn.team() ? Owner.member(handIn.student(), person) : handIn.student();
    if (handIn.team()) {
      members.put(report.id(), report);
      byMember.add(report.id(), report.id());
    }
    person.ids().forEach(id -> byMember.add(id.value(), report.id()));
    if (!person.name().isEmpty()) {
      byName
          .computeIfAbsent(NameKeys.person(person.name()), absent -> new ArrayList<>())
          .add(report.id());
    }
  }
}
