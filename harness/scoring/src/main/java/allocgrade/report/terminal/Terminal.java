package allocgrade.report.terminal;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Tells whether one of this process's streams is shown to a person, or piped. */
public enum Terminal {
  STDOUT(1),
  STDERR(2);

  private final int descriptor;

  Terminal(int descriptor) {
    this.descriptor = descriptor;
  }

  /** Returns whether the stream is a terminal that can redraw a line. */
  public boolean isInteractive() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return consoleIsTerminal();
    }
  }

  /** Returns colours if the stream is a terminal that shows them and the user has not opted out. */
  public Palette palette() {
    Map<String, String> environment = System.getenv();
    boolean understandsEscapes =
        environment.containsKey("TERM") || environment.containsKey("WT_SESSION");
    return understandsEscapes
            && environment.getOrDefault("NO_COLOR", "").isEmpty()
            && isInteractive()
        ? Palette.ANSI
        : Palette.PLAIN;
  }

  /** From JDK 22 there can be a console though output is piped; only its isTerminal tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean consoleIsTerminal() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJdk22) {
      return true;
    }
  }
}
