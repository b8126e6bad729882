package allocgrade.c.runtime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;

/** Keeps the start of what a program prints, over all of its runs. */
public final class Output {
  private static final int MAX_BYTES = 8 << 10;

  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
  private boolean suspended;
  private boolean cut;

  /** Returns what was kept. Any thread may call it. */
  public String text() {
    return kept.toString(UTF_8) + (cut ? "\n[further output is not shown]\n" : "");
  }

  /** Discards what is printed from now on. */
  public void suspend() {
    suspended = true;
  }

  boolean isListening() {
    return !suspended && !cut;
  }

  /** Adds text that has a char for each byte. */
  void keep(String bytes) {
    int room = MAX_BYTES - kept.size();
    kept.write(bytes.getBytes(ISO_8859_1), 0, Math.min(room, bytes.length()));
    cut = bytes.length() > room;
  }

  /** Decodes text that has a char for each byte. */
  static String decoded(String bytes) {
    return new String(bytes.getBytes(ISO_8859_1), UTF_8);
  }
}
