package allocgrade.gradebook;

import allocgrade.intake.Student;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The score of one hand-in.
 *
 * @param partners the other members of the student's group
 * @param score null after a harness error
 * @param pending whether staff have criteria left to mark
 */
public record Grade(
    Student student, List<Student> partners, @Nullable BigDecimal score, boolean pending) {

  /** Returns everyone who gets this score. */
  public Stream<Student> members() {
    return Stream.concat(Stream.of(student), partners.stream());
  }
}
