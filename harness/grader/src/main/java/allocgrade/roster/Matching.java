package allocgrade.roster;

import static java.util.Objects.requireNonNull;

import allocgrade.gradebook.sheet.Cells;
import allocgrade.intake.Student;
import allocgrade.intake.identity.Id;
import allocgrade.intake.identity.Person;
import allocgrade.io.InputException;
import allocgrade.io.OutputNames;
import allocgrade.io.UserSetting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decides whose each hand-in is. Grading and filling a gradebook both ask here, so they agree.
 *
 * <p>A hand-in is the work of whom the download names and of whom the roster names, and of everyone
 * in their teams. The roster overrules what was only read from a name.
 */
public final class Matching {
  private static final Pattern TEAM_WORD = Pattern.compile("(?i).*(team|group|pair)[-_]");

  private final ClassList list;
  private final HandInNames names;
  private final Map<String, List<Roster.Entry>> entriesByHandIn = new HashMap<>();
  private final Map<String, Match> teams = new HashMap<>();
  private final Map<ListedStudent, Match> teamsByMember = new HashMap<>();
  private final List<String> notices = new ArrayList<>();

  /**
   * Takes all hand-ins of a class.
   *
   * @param gradebook its rows; if null, the students of the roster stand in
   * @throws InputException if the roster puts a student into two teams
   */
  public Matching(List<Owner> owners, @Nullable List<ListedStudent> gradebook, Roster roster) {
    list =
        new ClassList(
            gradebook == null ? roster.students() : gradebook,
            owners.stream().flatMap(owner -> owner.people().stream()).toList());
    names = new HandInNames(owners);
    notices.addAll(roster.notices());
    readTeams(roster);
    roster.entries().stream()
        .filter(
            entry ->
                !entry.handIn().isEmpty()
                    && (entry.hasStudent()
                        || !entry.team().isEmpty()
                        || !entry.submitted().isEmpty()))
        .forEach(this::addHandIn);
  }

  public Match of(Owner owner) {
    Match own = owner.people().stream().map(this::byDownload).reduce(Match.NOBODY, Match::and);
    List<Roster.Entry> entries =
        entries(owner).stream()
            .filter(entry -> entry.hasStudent() || !entry.team().isEmpty())
            .filter(entry -> !entry.student().label().equalsIgnoreCase(owner.id()))
            .toList();
    if (entries.isEmpty()) {
      return withTeams(own).and(missingPartners(owner.first(), own));
    }
    if (entries.stream().anyMatch(entry -> entry.student().label().equals(Roster.NOBODY))) {
      return Match.NOBODY;
    }
    Match certain =
        own.byName() || owner.first().has(Id.Kind.TYPED) ? Match.NOBODY : Match.of(own.students());
    return withTeams(entries.stream().map(this::byRoster).reduce(certain, Match::and));
  }

  /** Finds one student, without their team. */
  public Match student(Person who) {
    return list.student(who);
  }

  /** Finds a student by whatever staff typed for them. */
  public Match typed(String reference) {
    Matcher participant = Pattern.compile("(?i)participant (\\d+)").matcher(reference);
    return list.student(
        Person.of(
            "",
            participant.matches()
                ? Id.Kind.MOODLE_PARTICIPANT.of(participant.group(1))
                : Id.Kind.TYPED.of(reference)));
  }

  /** Finds, among the students of a team, one who came from {@link Owner#member}. */
  public Optional<ListedStudent> member(Student member, Match team) {
    Function<Predicate<Person>, List<ListedStudent>> among =
        test -> team.students().stream().filter(row -> test.test(row.person())).toList();
    List<ListedStudent> withId =
        among.apply(
            person ->
                person.ids().stream()
                    .anyMatch(
                        id ->
                            Cells.idAsNumber(id.value()).equals(Cells.idAsNumber(member.login()))));
    List<ListedStudent> fitting =
        withId.isEmpty()
            ? among.apply(
                person -> NameKeys.person(person.name()).equals(NameKeys.person(member.name())))
            : withId;
    return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
  }

  public HandInNames names() {
    return names;
  }

  /** Returns the rows of the roster that name this hand-in. */
  public List<Roster.Entry> entries(Owner owner) {
    return entriesByHandIn.getOrDefault(owner.id(), List.of());
  }

  /** Returns a sentence for each row of the roster that has no effect. */
  public List<String> notices() {
    return notices;
  }

  private void addHandIn(Roster.Entry entry) {
    List<Owner> found = names.find(entry.handIn());
    if (found.size() == 1) {
      entriesByHandIn.computeIfAbsent(found.get(0).id(), id -> new ArrayList<>()).add(entry);
    } else {
      notices.add(
          entry.place()
              + (found.isEmpty() ? "no hand-in is" : "several hand-ins are")
              + " called "
              + Cells.quote(entry.handIn())
              + ". Take its id from "
              + OutputNames.GRADES
              + ".");
    }
  }

  private void readTeams(Roster roster) {
    Map<ListedStudent, String> keys = new HashMap<>();
    for (Roster.Entry entry : roster.entries()) {
      String key = NameKeys.team(entry.team());
      if (!key.isEmpty() && entry.hasStudent()) {
        Match member = byRoster(entry);
        teams.merge(key, member, Match::and);
        if (member.found()
            && !key.equals(keys.computeIfAbsent(member.students().get(0), absent -> key))) {
          throw new InputException(
              entry.place()
                  + Cells.quote(entry.student().label())
                  + " is already in another team. Keep one row.");
        }
      }
    }
    keys.forEach((member, key) -> teamsByMember.put(member, requireNonNull(teams.get(key))));
  }

  private Match byDownload(Person who) {
    if (who.has(Id.Kind.MOODLE_FOLDER) || who.ids().isEmpty()) {
      return team(who.name()).orElseGet(() -> list.student(who));
    }
    if (!who.has(Id.Kind.TYPED)) {
      return list.student(who);
    }
    String name = who.label();
    Match whole = teamOrStudent(name, list.student(who));
    for (String rest : whole.found() ? List.<String>of() : names.withoutPrefix(name)) {
      boolean isAccount =
          HandInNames.mayBeAccount(rest)
              && !TEAM_WORD.matcher(name.substring(0, name.length() - rest.length())).matches();
      Match part =
          teamOrStudent(
              rest,
              isAccount ? list.student(Person.of(rest, Id.Kind.ACCOUNT.of(rest))) : Match.NOBODY);
      if (part.found()) {
        return part;
      }
    }
    return whole;
  }

  private Match teamOrStudent(String name, Match student) {
    return team(name)
        .map(
            team ->
                team.students().containsAll(student.students())
                    ? team
                    : Match.doubt(
                        "it could be the team "
                            + name
                            + " or "
                            + Match.describe(student.students())))
        .orElse(student);
  }

  private Optional<Match> team(String name) {
    return list.team(name).or(() -> Optional.ofNullable(teams.get(NameKeys.team(name))));
  }

  private Match byRoster(Roster.Entry entry) {
    if (!entry.hasStudent()) {
      return team(entry.team())
          .orElse(
              Match.doubt(entry.place() + "nobody is in the team " + Cells.quote(entry.team())));
    }
    Person student = entry.student();
    Match match =
        student.name().isEmpty() && !student.has(Id.Kind.CANVAS_USER)
            ? typed(student.label())
            : list.student(student);
    return match.found()
        ? match
        : Match.doubt(
            entry.place() + "for " + Cells.quote(student.label()) + ", " + match.doubts().get(0));
  }

  private Match withTeams(Match match) {
    return match.students().stream()
        .map(student -> teamsByMember.getOrDefault(student, Match.NOBODY))
        .reduce(match, Match::and);
  }

  /** Canvas gives a group's files the id of one member, so only their name shows that it is one. */
  private Match missingPartners(Person owner, Match own) {
    if (!owner.has(Id.Kind.CANVAS_USER) || !own.found()) {
      return Match.NOBODY;
    }
    ListedStudent member = own.students().get(0);
    return teamsByMember.containsKey(member)
            || NameKeys.agreeOnCanvas(owner.name(), member.person().name())
        ? Match.NOBODY
        : Match.doubt(
            "it seems to be a group's, and Canvas names only one member, "
                + member.describe()
                + ". For the others, give Canvas's export of the groups with "
                + UserSetting.ROSTER);
  }
}
