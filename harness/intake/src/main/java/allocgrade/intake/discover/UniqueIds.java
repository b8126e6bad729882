package allocgrade.intake.discover;

import allocgrade.intake.Student;
import allocgrade.intake.unpack.Unpacker;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;

/** Settles the ids of a class. */
final class UniqueIds {
  private UniqueIds() {}

  /**
   * Returns the submissions, sorted by id. Of claims to one id, ignoring case, the first by name
   * keeps it; the others get the lowest number that nobody has claimed.
   */
  static List<Submission> toSubmissions(List<StudentFiles> claims) {
    Set<String> claimed =
        claims.stream().map(claim -> fold(claim.student().id())).collect(Collectors.toSet());
    Set<String> given = new HashSet<>();
    Semaphore heavyWork = new Semaphore(1);
    List<Submission> submissions = new ArrayList<>();
    for (StudentFiles claim :
        claims.stream().sorted(Comparator.comparing(c -> c.inputs().toString())).toList()) {
      String id = claim.student().id();
      for (int number = 2; given.contains(fold(id)); number++) {
        String numbered = claim.student().id() + "-" + number;
        id = claimed.contains(fold(numbered)) ? id : numbered;
      }
      given.add(fold(id));
      submissions.add(submission(claim, id, heavyWork));
    }
    submissions.sort(Comparator.comparing(submission -> submission.student().id()));
    return submissions;
  }

  private static Submission submission(StudentFiles claim, String id, Semaphore heavyWork) {
    Student who = claim.student();
    return new Submission(
        new Student(id, who.name(), who.lmsId(), who.login(), who.submitted(), who.late()),
        claim.partners(),
        claim.inputs(),
        () -> Unpacker.unpack(claim.content(), claim.notes(), heavyWork));
  }

  private static String fold(String id) {
    return id.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }
}
