package allocgrade.batch;

import allocgrade.batch.state.ClassRecord.HandIn;
import allocgrade.course.Arrival;
import allocgrade.course.Times;
import allocgrade.gradebook.lms.Export;
import allocgrade.intake.Student;
import allocgrade.intake.discover.Download;
import allocgrade.intake.discover.Submission;
import allocgrade.intake.identity.Attempt;
import allocgrade.intake.identity.Id;
import allocgrade.intake.identity.Person;
import allocgrade.roster.ListedStudent;
import allocgrade.roster.Match;
import allocgrade.roster.Matching;
import allocgrade.roster.Owner;
import allocgrade.roster.Roster;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A download in which each hand-in has its students, and each extra file is with its hand-in.
 *
 * @param handIns in the order of the download's submissions
 */
record IdentifiedClass(Download download, List<HandIn> handIns, List<String> notices) {
  static IdentifiedClass of(Download found, Roster roster, @Nullable Export gradebook) {
    List<Owner> before = owners(found);
    List<ListedStudent> students = gradebook == null ? null : gradebook.students(before);
    Matching first = new Matching(before, students, roster);
    Download download = found.withExtrasJoined(extra -> earlierHandIn(found, extra, first));
    Matching matching =
        download.submissions().size() == before.size()
            ? first
            : new Matching(owners(download), students, roster);
    List<HandIn> handIns =
        download.submissions().stream()
            .map(
                submission ->
                    handIn(submission, owner(download, submission), matching, gradebook != null))
            .toList();
    return new IdentifiedClass(
        download,
        handIns,
        Stream.concat(download.notices().stream(), matching.notices().stream()).toList());
  }

  /** Returns the one hand-in of the download that has the same students as an extra file. */
  private static Optional<Submission> earlierHandIn(
      Download download, Submission extra, Matching matching) {
    Owner sender = owner(download, extra);
    Set<ListedStudent> students = Set.copyOf(matching.of(sender).students());
    List<String> inRoster =
        matching.entries(sender).stream().map(entry -> entry.student().label()).toList();
    List<String> calledBy = inRoster.isEmpty() ? sender.first().ids(Id.Kind.TYPED) : inRoster;
    List<Submission> earlier = new ArrayList<>();
    for (Submission submission : download.submissions()) {
      Owner owner = owner(download, submission);
      boolean named =
          Stream.of(
                  List.of(owner.id()),
                  owner.first().ids(Id.Kind.ACCOUNT),
                  owner.first().ids(Id.Kind.TYPED))
              .flatMap(List::stream)
              .anyMatch(id -> calledBy.stream().anyMatch(id::equalsIgnoreCase));
      if (submission.attempts().get(0).source() != Attempt.Source.EXTRA
          && ((named && owner.people().size() == 1)
              || (!students.isEmpty()
                  && students.equals(Set.copyOf(matching.of(owner).students()))))) {
        earlier.add(submission);
      }
    }
    return earlier.size() == 1 ? Optional.of(earlier.get(0)) : Optional.empty();
  }

  private static HandIn handIn(
      Submission submission, Owner owner, Matching matching, boolean hasGradebook) {
    Match match = matching.of(owner);
    boolean listed = !match.students().isEmpty();
    List<Person> members = members(owner, match, matching, hasGradebook);
    Optional<Arrival> typed =
        matching.entries(owner).stream()
            .map(Roster.Entry::submitted)
            .filter(time -> !time.isEmpty())
            .findFirst()
            .map(Times::time);
    return new HandIn(
        submission.student(),
        submission.partners(),
        owner,
        members,
        members.size() > 1 || (listed && !match.doubts().isEmpty()),
        submission.attempts(),
        typed.orElseGet(() -> arrival(submission, match)),
        typed.isPresent(),
        hasGradebook && listed);
  }

  /** A worksheet has a row for each member of a team, and the one that is least late counts. */
  private static Arrival arrival(Submission submission, Match match) {
    Student student = submission.student();
    String offset =
        submission.attempts().stream()
            .map(Attempt::offset)
            .filter(known -> !known.isEmpty())
            .reduce("", (older, newer) -> newer);
    Arrival inDownload = new Arrival(student.submitted(), offset, student.late(), null);
    return student.late() || !student.submitted().isEmpty()
        ? inDownload
        : match.students().stream()
            .flatMap(row -> Stream.ofNullable(row.arrival()))
            .min(
                Comparator.comparing(
                    Arrival::secondsLate, Comparator.nullsLast(Comparator.naturalOrder())))
            .orElse(inDownload);
  }

  /** Returns each student once, with all that the download and the lists say of them. */
  private static List<Person> members(
      Owner owner, Match match, Matching matching, boolean hasGradebook) {
    Map<ListedStudent, Person> listed = new LinkedHashMap<>();
    match.students().forEach(row -> listed.put(row, row.person()));
    // A name that the lists have explained is no further member. A roster alone may lack the
    // sender.
    boolean explained =
        !listed.isEmpty()
            && owner.people().size() == 1
            && (hasGradebook || owner.first().has(Id.Kind.TYPED));
    List<Person> unlisted = new ArrayList<>();
    for (Person named : owner.people()) {
      Optional<ListedStudent> row =
          matching.student(named).students().stream().filter(listed::containsKey).findFirst();
      row.ifPresent(same -> listed.put(same, same.person().withAccountsOf(named)));
      if (row.isEmpty() && !explained) {
        unlisted.add(named);
      }
    }
    return Stream.concat(listed.values().stream(), unlisted.stream()).toList();
  }

  private static List<Owner> owners(Download download) {
    return download.submissions().stream().map(submission -> owner(download, submission)).toList();
  }

  private static Owner owner(Download download, Submission submission) {
    return Owner.of(
        download.layout(), submission.student(), submission.partners(), submission.inputs());
  }
}
