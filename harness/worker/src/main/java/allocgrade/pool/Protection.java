package allocgrade.pool;

import allocgrade.io.InputException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the operating system does to confine a worker. */
enum Protection {
  BUBBLEWRAP(
      "Hand-ins run in separate JVMs, limited to an allow-list of calls, inside bubblewrap: no"
          + " network, and a read-only view of just the JDK and the grader."),
  UNAVAILABLE(
      "Hand-ins run in separate JVMs, limited to an allow-list of calls. Bubblewrap is missing or"
          + " does not work here, so the operating system adds no confinement."),
  SWITCHED_OFF(
      "Hand-ins run in separate JVMs, limited to an allow-list of calls. ALLOCGRADE_SANDBOX=none"
          + " switched bubblewrap off, so the operating system adds no confinement.");

  static final String VARIABLE = "ALLOCGRADE_SANDBOX";

  private final String sentence;

  Protection(String sentence) {
    this.sentence = sentence;
  }

  /** Returns what to try, in order, for a value of {@link #VARIABLE}. */
  static List<Protection> choices(@Nullable String setting) {
    return switch (setting == null ? "" : setting.strip().toLowerCase(Locale.ROOT)) {
      case "" -> List.of(BUBBLEWRAP, UNAVAILABLE);
      case "bubblewrap" -> List.of(BUBBLEWRAP);
      case "none" -> List.of(SWITCHED_OFF);
      default ->
          throw new InputException(
              VARIABLE + " is '" + setting + "'. Set it to bubblewrap or none, or leave it unset.");
    };
  }

  String sentence() {
    return sentence;
  }
}
