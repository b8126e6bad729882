package allocgrade.roster;

import allocgrade.gradebook.sheet.IdIndex;
import allocgrade.intake.identity.Id;
import allocgrade.intake.identity.Id.Kind;
import allocgrade.intake.identity.Person;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds students among the rows of a gradebook. Where there is doubt, it finds nobody. */
final class ClassList {
  private final Map<Kind, IdIndex<ListedStudent>> byId = new EnumMap<>(Kind.class);
  private final Map<String, List<ListedStudent>> byName = new HashMap<>();
  private final Map<String, List<ListedStudent>> byTeam = new HashMap<>();
  private final boolean accountsAreShared;
  private final boolean namesAreHidden;

  /** The domain of most hand-ins' addresses, if the rows have user names and no addresses. */
  private final String domain;

  /** Takes the rows, and the people of the download, who show what it has in common with them. */
  ClassList(List<ListedStudent> students, List<Person> owners) {
    for (ListedStudent student : students) {
      for (Id id : student.person().ids()) {
        byId.computeIfAbsent(
                id.kind() == Kind.TYPED ? Kind.ACCOUNT : id.kind(), kind -> new IdIndex<>())
            .add(id.value(), student);
      }
      add(byName, NameKeys.person(student.person().name()), student);
      add(byTeam, NameKeys.team(student.team()), student);
    }
    List<String> accounts =
        owners.stream().flatMap(owner -> owner.ids(Kind.ACCOUNT).stream()).toList();
    accountsAreShared =
        accounts.stream().anyMatch(account -> !with(Kind.ACCOUNT, account).isEmpty());
    List<String> names =
        owners.stream().filter(owner -> owner.has(Kind.MOODLE_FOLDER)).map(Person::name).toList();
    namesAreHidden =
        byTeam.isEmpty()
            && Set.copyOf(names).size() == 1
            && (names.size() > 1 || names.contains("Participant"));
    boolean hasAddresses =
        students.stream()
            .flatMap(student -> student.person().ids().stream())
            .anyMatch(id -> id.value().contains("@"));
    domain = hasAddresses ? "" : commonDomain(accounts);
  }

  /** Finds one student. */
  Match student(Person who) {
    if (who.has(Kind.CANVAS_ANONYMOUS)) {
      return Match.doubt(
          "its id is anonymous, and anonymous ids cannot be matched, as no export has them. Post the grades or turn anonymous grading off in Canvas, and download again");
    }
    boolean hasLmsId =
        (who.has(Kind.CANVAS_USER) && byId.containsKey(Kind.CANVAS_USER))
            || (who.has(Kind.MOODLE_FOLDER) && byId.containsKey(Kind.MOODLE_PARTICIPANT));
    List<ListedStudent> withId =
        who.ids().stream().flatMap(id -> with(id, who.name())).distinct().toList();
    if (!withId.isEmpty()) {
      return Match.only(withId, false);
    }
    List<ListedStudent> withName =
        byName.getOrDefault(
            NameKeys.person(
                who.name().isEmpty() ? String.join(" ", who.ids(Kind.TYPED)) : who.name()),
            List.of());
    if (withName.isEmpty()) {
      return Match.doubt(
          who.has(Kind.MOODLE_FOLDER) && hasLmsId
              ? "no row has this team, or both this name and this number. If it is a team, download the worksheet again, with its column of groups"
              : "no row has this id or name");
    }
    return hasLmsId || (accountsAreShared && who.has(Kind.ACCOUNT))
        ? Match.doubt("the name fits " + Match.describe(withName) + ", but the id does not")
        : Match.only(withName, true);
  }

  /** Finds the members of a team that the rows name, if there is one of this name. */
  Optional<Match> team(String name) {
    return Optional.ofNullable(byTeam.get(NameKeys.team(name)))
        .map(
            members -> {
              List<String> teams = members.stream().map(ListedStudent::team).distinct().toList();
              return teams.size() == 1
                  ? Match.of(members)
                  : Match.doubt("it could be the team " + String.join(" or ", teams));
            });
  }

  /** Says which ids of the rows each kind of id may be compared with. */
  private Stream<ListedStudent> with(Id id, String name) {
    String value = id.value();
    return switch (id.kind()) {
      case ACCOUNT -> Stream.concat(with(Kind.ACCOUNT, value).stream(), withUserName(value, name));
      // Where there are teams, a typed number may well be a team's.
      case TYPED ->
          Stream.of(Kind.ACCOUNT, Kind.CANVAS_USER, Kind.MOODLE_PARTICIPANT)
              .filter(kind -> kind != Kind.MOODLE_PARTICIPANT || byTeam.isEmpty())
              .flatMap(kind -> with(kind, value).stream());
      case CANVAS_USER -> canvasUser(value, name).stream();
      // The number is a participant's only if the name beside it is that participant's too.
      case MOODLE_FOLDER ->
          with(Kind.MOODLE_PARTICIPANT, value).stream()
              .filter(row -> namesAreHidden || NameKeys.agree(name, row.person().name()));
      case MOODLE_PARTICIPANT -> with(Kind.MOODLE_PARTICIPANT, value).stream();
      case CANVAS_ANONYMOUS, BRIGHTSPACE_USER, GRADESCOPE_SUBMISSION -> Stream.empty();
    };
  }

  /** A quiz runs name and id together, so the first digits of the id may be the end of the name. */
  private List<ListedStudent> canvasUser(String id, String name) {
    for (int start = 0; start < id.length(); start++) {
      String whole = name + id.substring(0, start);
      List<ListedStudent> rows = with(Kind.CANVAS_USER, id.substring(start));
      if (rows.size() == 1 && NameKeys.agree(whole, rows.get(0).person().name())) {
        return rows;
      }
    }
    return with(Kind.CANVAS_USER, id);
  }

  private Stream<ListedStudent> withUserName(String address, String name) {
    return domain.isEmpty() || !address.toLowerCase(Locale.ROOT).endsWith(domain)
        ? Stream.empty()
        : with(Kind.ACCOUNT, address.substring(0, address.indexOf('@'))).stream()
            .filter(row -> name.isEmpty() || NameKeys.agree(name, row.person().name()));
  }

  private List<ListedStudent> with(Kind kind, String value) {
    IdIndex<ListedStudent> index = byId.get(kind);
    return index == null ? List.of() : index.find(value);
  }

  private static String commonDomain(List<String> accounts) {
    List<String> domains =
        accounts.stream()
            .filter(account -> account.contains("@"))
            .map(address -> address.substring(address.indexOf('@')).toLowerCase(Locale.ROOT))
            .toList();
    return domains.stream()
        .distinct()
        .filter(any -> Collections.frequency(domains, any) * 2 > domains.size())
        .findFirst()
        .orElse("");
  }

  private static void add(
      Map<String, List<ListedStudent>> index, String key, ListedStudent student) {
    if (!key.isEmpty()) {
      index.computeIfAbsent(key, absent -> new ArrayList<>(1)).add(student);
    }
  }
}
