package allocgrade.batch;

import allocgrade.batch.state.Digest;
import allocgrade.finding.FindingKind;
import allocgrade.gradebook.marks.StaffMarks;
import allocgrade.intake.Student;
import allocgrade.io.Folders;
import allocgrade.plan.Plan;
import allocgrade.report.ClassNotes;
import allocgrade.rubric.Criterion;
import allocgrade.rubric.Rubric;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What the shards of one class must agree on.
 *
 * @param rubric a digest of the rubric, its traces, starter and templates
 * @param marks a digest of the staff's marks
 * @param students the whole class, sorted by id
 */
record Setup(String build, String rubric, String marks, List<Student> students, ClassNotes notes) {

  private record Points(
      BigDecimal maxScore,
      BigDecimal passMark,
      Set<FindingKind> tolerated,
      List<Criterion> criteria) {}

  /** Covers the rubric as it was read. Its folder may hold anything, even the download. */
  static String digest(Rubric rubric) {
    Digest digest = new Digest().add(rubric.name()).add(rubric.title()).add(rubric.plan());
    digest.add(
        new Points(rubric.maxScore(), rubric.passMark(), rubric.tolerated(), rubric.criteria()));
    rubric.starter().forEach(digest::add);
    Folders.filesUnder(templates(rubric))
        .forEach((name, file) -> digest.add(name).add(Folders.read(file)));
    return digest.hex();
  }

  static String digest(StaffMarks marks, List<Student> students) {
    Digest digest = new Digest();
    students.forEach(
        student ->
            marks
                .byStudent()
                .getOrDefault(student.id(), Map.of())
                .forEach((target, mark) -> digest.add(student.id()).add(target).add(mark)));
    return digest.hex();
  }

  /** Returns what is run on each hand-in of a class. */
  static Plan plan(Rubric rubric) {
    return rubric.plan().withNearMisses();
  }

  static Path templates(Rubric rubric) {
    return rubric.folder().resolve("templates");
  }

  /** Starts a digest with what every page depends on. */
  Digest pageInputs() {
    return new Digest().add(build).add(rubric);
  }

  /** Names the first thing in which another shard's setup differs. */
  Optional<String> difference(Setup other) {
    if (!build.equals(other.build)) {
      return Optional.of("build of allocgrade");
    }
    if (!rubric.equals(other.rubric)) {
      return Optional.of("rubric");
    }
    if (!students.equals(other.students) || !notes.equals(other.notes)) {
      return Optional.of("download");
    }
    return marks.equals(other.marks) ? Optional.empty() : Optional.of("set of marks");
  }
}
