package allocgrade.cli.grading;

import static java.util.Objects.requireNonNull;

import allocgrade.batch.BatchListener;
import allocgrade.io.Decimals;
import allocgrade.report.ClassEntry;
import allocgrade.report.terminal.Progress;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/** Shows a batch's progress, and notes what had to be run. */
final class GradeProgress implements BatchListener, AutoCloseable {
  private final PrintWriter err;
  private final ClassSummary summary;
  private @Nullable Progress progress;
  private String protection = "none needed, as no hand-in had to be run";

  GradeProgress(PrintWriter err, ClassSummary summary) {
    this.err = err;
    this.summary = summary;
  }

  @Override
  public void warned(String warning) {
    summary.lineAtOnce(warning);
  }

  @Override
  public void started(int handIns) {
    progress = new Progress(err, handIns);
  }

  @Override
  public void graded(ClassEntry entry) {
    requireNonNull(progress).done(entry);
  }

  @Override
  public void ran(int handIns, String inForce) {
    protection = inForce + " (" + Decimals.count(handIns, "hand-in") + " run)";
  }

  String protection() {
    return protection;
  }

  @Override
  public void close() {
    if (progress != null) {
      progress.close();
    }
  }
}
