package allocgrade.report.terminal;

import allocgrade.report.ClassEntry;
import allocgrade.score.Result;
import java.io.PrintWriter;
import java.util.function.LongSupplier;

/** Shows how far grading is: a bar on a terminal, else a line for each hand-in. Thread-safe. */
public final class Progress implements AutoCloseable {
  private static final int BAR_CELLS = 30;
  private static final int BAR_LINE_CHARS = 76;
  private static final long REDRAW_NANOS = 100_000_000;

  /** How progress is shown. */
  enum Style {
    BAR,
    LINES
  }

  private final PrintWriter err;
  private final int total;
  private final Style style;
  private final LongSupplier nanoClock;
  private int done;
  private long firstDoneAt;
  private long drawnAt;

  public Progress(PrintWriter err, int total) {
    this(err, total, Terminal.STDERR.isInteractive() ? Style.BAR : Style.LINES, System::nanoTime);
  }

  Progress(PrintWriter err, int total, Style style, LongSupplier nanoClock) {
    this.err = err;
    this.total = total;
    this.style = style;
    this.nanoClock = nanoClock;
    if (style == Style.BAR && total > 0) {
      redraw(bar());
    }
  }

  /** Counts one more hand-in as finished. */
  public synchronized void done(ClassEntry entry) {
    done++;
    long now = nanoClock.getAsLong();
    if (done == 1) {
      firstDoneAt = now;
    }
    if (style == Style.LINES) {
      print(line(entry));
    } else if (done == 1 || done == total || now - drawnAt >= REDRAW_NANOS) {
      drawnAt = now;
      redraw(bar() + estimate(now));
    }
  }

  /** Wipes the bar, so that what follows starts on a clean line. */
  @Override
  public synchronized void close() {
    if (style == Style.BAR && total > 0) {
      redraw("");
    }
  }

  private String line(ClassEntry entry) {
    String outcome =
        entry.status() == Result.Status.GRADED ? ScoreTable.score(entry) : entry.status().id();
    String id = TerminalText.line(entry.student().id(), Lines.WIDTH);
    return "[" + done + "/" + total + "] " + id + ": " + outcome + "\n";
  }

  private String bar() {
    int full = (int) ((long) BAR_CELLS * Math.min(done, total) / Math.max(1, total));
    return "[" + "#".repeat(full) + "-".repeat(BAR_CELLS - full) + "] " + done + "/" + total;
  }

  /** Leaves the first hand-in out of the pace, since it also waited for the workers to start. */
  private String estimate(long now) {
    if (done < 3 || done >= total) {
      return "";
    }
    long seconds = (long) Math.ceil((now - firstDoneAt) / 1e9 / (done - 1) * (total - done));
    return ", about " + (seconds < 90 ? seconds + " s" : (seconds + 30) / 60 + " min") + " left";
  }

  private void redraw(String text) {
    print("\r" + TerminalText.pad(text, BAR_LINE_CHARS) + "\r");
  }

  private void print(String text) {
    err.print(text);
    err.flush();
  }
}
