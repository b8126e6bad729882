package allocgrade.plan;

import allocgrade.meter.Budgets;
import java.util.List;

/**
 * All that is run for each hand-in. It holds no points, so new weights leave it unchanged.
 *
 * @param javaRelease the language level and API that hand-ins are compiled for
 * @param allocatorClass the simple or full name of the class to grade, or empty to find it
 * @param shrinkReplays how many replays the shrinking of one finding may take; 0 for none
 * @param starterTexts the source files that the course handed out, so that one left beside the
 *     solution is not taken for a second allocator
 */
public record Plan(
    int javaRelease,
    String allocatorClass,
    Budgets budgets,
    BankTiming timing,
    int shrinkReplays,
    List<Probe> probes,
    List<String> starterTexts,
    Diagnosis diagnosis,
    LanguageSpec language) {
  public static final int DEFAULT_JAVA_RELEASE = 17;

  public Plan(
      int javaRelease,
      String allocatorClass,
      Budgets budgets,
      BankTiming timing,
      int shrinkReplays,
      List<Probe> probes,
      List<String> starterTexts) {
    this(
        javaRelease,
        allocatorClass,
        budgets,
        timing,
        shrinkReplays,
        probes,
        starterTexts,
        Diagnosis.DEFAULT,
        LanguageSpec.JAVA);
  }

  /** Returns the plan for staff, which also looks for near misses unless suspects are off. */
  public Plan withNearMisses() {
    Diagnosis forStaff =
        new Diagnosis(diagnosis.suspects(), diagnosis.suspects(), diagnosis.profiledProbes());
    return new Plan(
        javaRelease,
        allocatorClass,
        budgets,
        timing,
        shrinkReplays,
        probes,
        starterTexts,
        forStaff,
        language);
  }

  public Plan withLanguage(LanguageSpec other) {
    return new Plan(
        javaRelease,
        allocatorClass,
        budgets,
        timing,
        shrinkReplays,
        probes,
        starterTexts,
        diagnosis,
        other);
  }
}
