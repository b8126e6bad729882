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
import java.util.concurrent.atomic.AtomicBoolean;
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
  private final KeptHandIns kept;
  private final Pipeline pipeline;
  private final String plan;
  private final AtomicBoolean warmedUp = new AtomicBoolean();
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
    this.kept = new KeptHandIns(out);
    this.pipeline = new Pipeline(rubric, observe);
    this.plan = new Digest().add(setup.build()).add(rubric.plan()).hex();
  }

  /** Any fault but a mistake of the user's becomes this hand-in's harness error. */
  Page grade(ClassMarks.Line line, Supplier<HandIn> unpack) {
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

  private Page grade(ClassMarks.Line line, HandIn handIn) {
    KeptHandIns.Index index = KeptHandIns.Index.of(handIn);
    if (!line.isMember()) {
      kept.write(line.handInId(), handIn, index);
    }
    String inputs = setup.pageInputs().add(index).add(staff.digest(line)).hex();
    Optional<Page> current = pages.current(line.student(), inputs);
    if (current.isPresent()) {
      return current.get();
    }
    if (!warmedUp.getAndSet(true)) {
      Reports.warmUp();
    }
    Work work = staff.grade(line, handIn, pipeline);
    return work.result().status() == Result.Status.HARNESS_ERROR
        ? fail(line, work.result().harnessError())
        : write(line, work, inputs);
  }

  private Page fail(ClassMarks.Line line, String message) {
    Work work = Work.failed(rubric, line.student(), message, NO_FILES);
    try {
      return write(line, work, NEVER_CURRENT);
    } catch (HarnessException unwritable) {
      pages.withdraw(line.student());
      return page(line, work, new Stamp(NEVER_CURRENT, Map.of()));
    }
  }

  private Page write(ClassMarks.Line line, Work work, String inputs) {
    return pages.write(reports, work, inputs, stamp -> page(line, work, stamp));
  }

  private Page page(ClassMarks.Line line, Work work, Stamp stamp) {
    Digest digest = new Digest().add(plan);
    work.result().sources().forEach(digest::add);
    String code = digest.hex();
    Fingerprint fingerprint =
        pages
            .page(line.student())
            .filter(last -> last.code().equals(code))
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
