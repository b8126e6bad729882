package allocgrade.batch;

import allocgrade.batch.StudentPages.Page;
import allocgrade.batch.state.Digest;
import allocgrade.batch.state.Stamp;
import allocgrade.intake.HandIn;
import allocgrade.io.HarnessException;
import allocgrade.io.InputException;
import allocgrade.observe.Observations;
import allocgrade.pipeline.Pipeline;
import allocgrade.report.ClassEntry;
import allocgrade.report.Reports;
import allocgrade.rubric.Rubric;
import allocgrade.score.Result;
import allocgrade.similar.Fingerprint;
import allocgrade.similar.OwnCode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Takes one hand-in from its archive to its reports, skipping each step that is done. Thread-safe.
 */
final class HandInGrader {
  /** Equals no digest, so that a harness error is always tried again. */
  private static final String NEVER_CURRENT = "";

  static final HandIn NO_FILES = new HandIn(List.of(), List.of(), List.of(), null);

  private final Rubric rubric;
  private final Setup setup;
  private final StaffWork staff;
  private final Reports reports;
  private final StudentPages pages;
  private final Pipeline pipeline;
  private final String plan;
  private @Nullable OwnCode ownCode;

  HandInGrader(
      Rubric rubric,
      Setup setup,
      StaffWork staff,
      Reports reports,
      GradedFolder out,
      Function<HandIn, Observations> observe) {
    this.rubric = rubric;
    this.setup = setup;
    this.staff = staff;
    this.reports = reports;
    this.pages = new StudentPages(out);
    this.pipeline = new Pipeline(rubric, observe);
    this.plan = new Digest().add(setup.build()).add(rubric.plan()).hex();
  }

  /** Any fault but a mistake of the user's becomes this hand-in's harness error. */
  Page grade(ClassMarks.Line line, Supplier<KeptHandIns.Opened> unpack) {
    try {
      return grade(line, unpack.get());
    } catch (InputException e) {
      throw e;
    } catch (HarnessException e) {
      return fail(line, String.valueOf(e.getMessage()));
    } catch (RuntimeException | VirtualMachineError e) {
      return fail(line, "a fault in the grader: " + e);
    }
  }

  private Page grade(ClassMarks.Line line, KeptHandIns.Opened handIn) {
    String inputs = setup.pageInputs().add(handIn.index().digest()).add(staff.digest(line)).hex();
    Optional<Page> last = pages.page(line.student());
    if (last.isPresent() && pages.isCurrent(last.get(), line.student(), inputs)) {
      return last.get();
    }
    Work work = staff.grade(line, handIn.whole().get(), pipeline);
    return work.result().status() == Result.Status.HARNESS_ERROR
        ? fail(line, work.result().harnessError())
        : write(line, work, inputs, code(line, handIn), last);
  }

  private Page fail(ClassMarks.Line line, String message) {
    Work work = Work.failed(rubric, line.student(), message, NO_FILES);
    try {
      return write(line, work, NEVER_CURRENT, NEVER_CURRENT, Optional.empty());
    } catch (HarnessException unwritable) {
      pages.withdraw(line.student());
      return page(line, work, new Stamp(NEVER_CURRENT, Map.of()), NEVER_CURRENT, Optional.empty());
    }
  }

  private Page write(
      ClassMarks.Line line, Work work, String inputs, String code, Optional<Page> last) {
    return pages.write(reports, work, inputs, code, stamp -> page(line, work, stamp, code, last));
  }

  /** Returns a digest of all that the runs of a hand-in depend on. */
  private String code(ClassMarks.Line line, KeptHandIns.Opened handIn) {
    Digest digest = new Digest().add(plan).add(handIn.index().digest());
    staff.correctedFiles(line).forEach(digest::add);
    return digest.hex();
  }

  private Page page(
      ClassMarks.Line line, Work work, Stamp stamp, String code, Optional<Page> last) {
    Fingerprint fingerprint =
        last.filter(page -> page.code().equals(code))
            .map(Page::fingerprint)
            .orElseGet(() -> Fingerprint.of(work.result(), ownCode()));
    return new Page(stamp, ClassEntry.of(work.result()), staff.digest(line), code, fingerprint);
  }

  /** A run in which no code has changed never needs it. */
  private synchronized OwnCode ownCode() {
    if (ownCode == null) {
      ownCode = new OwnCode(rubric.starter());
    }
    return ownCode;
  }
}
