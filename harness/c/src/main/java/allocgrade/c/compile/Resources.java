package allocgrade.c.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import allocgrade.io.HarnessException;
import java.io.IOException;
import java.io.InputStream;

/** The C text that ships with this module. */
public final class Resources {
  private Resources() {}

  public static String text(String name) {
    try (InputStream in = Resources.class.getResourceAsStream("/allocgrade/c/" + name)) {
      return new String(requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new HarnessException("cannot read the bundled " + name + ": " + e.getMessage(), e);
    }
  }
}
