package allocgrade.intake.discover;

import allocgrade.intake.HandIn;
import allocgrade.intake.Student;
import java.util.List;
import java.util.function.Supplier;

/** A hand-in that was found but not yet unpacked. */
public final class Submission {
  private final Student student;
  private final List<Student> partners;
  private final List<String> inputs;
  private final Supplier<HandIn> unpacker;

  Submission(
      Student student, List<Student> partners, List<String> inputs, Supplier<HandIn> unpacker) {
    this.student = student;
    this.partners = List.copyOf(partners);
    this.inputs = List.copyOf(inputs);
    this.unpacker = unpacker;
  }

  public Student student() {
    return student;
  }

  /** Returns the other members of a group. */
  public List<Student> partners() {
    return partners;
  }

  /** Returns the names of the files and folders that make it up, as they are in the download. */
  public List<String> inputs() {
    return inputs;
  }

  /**
   * Unpacks it into memory, on any thread, while its download is open. A bad archive gives a
   * rejection.
   *
   * @throws allocgrade.io.HarnessException if the host will not let a file be read
   */
  public HandIn unpack() {
    return unpacker.get();
  }
}
