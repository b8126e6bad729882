package allocgrade.batch;

import allocgrade.gradebook.marks.StaffMarks;
import allocgrade.intake.HandIn;
import allocgrade.intake.Student;
import allocgrade.io.HarnessException;
import allocgrade.io.InputException;
import allocgrade.observe.Observations;
import allocgrade.pipeline.Pipeline;
import allocgrade.report.ClassEntry;
import allocgrade.report.Reports;
import allocgrade.rubric.Rubric;
import allocgrade.score.Marks;
import allocgrade.score.Result;
import allocgrade.score.Scorer;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Takes one hand-in from its archive to its reports, skipping each step that is done. Thread-safe.
 */
final class HandInGrader {
  /** Equals no digest, so that a harness error is always tried again. */
  private static final String NEVER_CURRENT = "";

  private final Rubric rubric;
  private final Setup setup;
  private final StaffMarks marks;
  private final Reports reports;
  private final StudentPages pages;
  private final Pipeline pipeline;
  private final AtomicBoolean warmedUp = new AtomicBoolean();

  HandInGrader(
      Rubric rubric,
      Setup setup,
      StaffMarks marks,
      Reports reports,
      StudentPages pages,
      Function<HandIn, Observations> observe) {
    this.rubric = rubric;
    this.setup = setup;
    this.marks = marks;
    this.reports = reports;
    this.pages = pages;
    this.pipeline = new Pipeline(rubric, observe);
  }

  /** Any fault but a mistake of the user's becomes this hand-in's harness error. */
  ClassEntry grade(Student student, Supplier<HandIn> unpack) {
    try {
      return grade(student, unpack.get());
    } catch (InputException e) {
      throw e;
    } catch (HarnessException e) {
      return fail(student, String.valueOf(e.getMessage()));
    } catch (RuntimeException | VirtualMachineError e) {
      return fail(student, "a fault in the grader: " + e);
    }
  }

  private ClassEntry grade(Student student, HandIn handIn) {
    Marks own = marks.of(student);
    String inputs = setup.pageInputs().add(student).add(handIn).add(own).hex();
    Optional<ClassEntry> current = pages.current(student, inputs);
    if (current.isPresent()) {
      return current.get();
    }
    if (!warmedUp.getAndSet(true)) {
      Reports.warmUp();
    }
    Result result = pipeline.grade(student, handIn, own);
    return result.status() == Result.Status.HARNESS_ERROR
        ? fail(result)
        : pages.write(reports, result, inputs);
  }

  private ClassEntry fail(Student student, String message) {
    return fail(Scorer.harnessError(rubric, student, message));
  }

  private ClassEntry fail(Result result) {
    try {
      return pages.write(reports, result, NEVER_CURRENT);
    } catch (HarnessException unwritable) {
      pages.withdraw(result.student());
      return ClassEntry.of(result);
    }
  }
}
