package allocgrade.intake.discover;

import allocgrade.intake.Unused;
import java.util.List;

/**
 * The hand-ins of a class. It keeps their archives open until it is closed.
 *
 * @param layout the name of the layout that was seen; several are joined by commas
 * @param submissions sorted by id
 * @param unused every input that is no part of a hand-in, sorted by name
 */
public record Download(
    String layout, List<Submission> submissions, List<Unused> unused, Runnable closer)
    implements AutoCloseable {
  @Override
  public void close() {
    closer.run();
  }
}
