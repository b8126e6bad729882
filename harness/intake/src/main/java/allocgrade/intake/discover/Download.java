package allocgrade.intake.discover;

import allocgrade.intake.Unused;
import java.util.List;

/** The hand-ins of a class. It keeps their archives open until it is closed. */
public final class Download implements AutoCloseable {
  private final String layout;
  private final List<Submission> submissions;
  private final List<Unused> unused;
  private final Runnable closer;

  Download(String layout, List<Submission> submissions, List<Unused> unused, Runnable closer) {
    this.layout = layout;
    this.submissions = List.copyOf(submissions);
    this.unused = List.copyOf(unused);
    this.closer = closer;
  }

  /** Returns the name of the layout that was seen; several are joined by commas. */
  public String layout() {
    return layout;
  }

  /** Returns the hand-ins, sorted by id. */
  public List<Submission> submissions() {
    return submissions;
  }

  /** Returns every input that is no part of a hand-in, sorted by name. */
  public List<Unused> unused() {
    return unused;
  }

  @Override
  public void close() {
    closer.run();
  }
}
