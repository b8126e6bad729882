package allocgrade.pool;

import allocgrade.c.CLanguage;
import allocgrade.c.CWording;
import allocgrade.intake.SourceFile;
import allocgrade.intake.SourceLanguage;
import allocgrade.language.Build;
import allocgrade.observe.Observations;
import allocgrade.plan.Plan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the parent does for a language, before and after a worker's runs. For Java that is nothing.
 * Thread-safe.
 */
final class ParentStages {
  private final boolean confined;
  private @Nullable CLanguage c;

  ParentStages(boolean confined) {
    this.confined = confined;
  }

  /** Checks the language's tools. */
  void prepare(Plan plan) {
    if (!isJava(plan)) {
      c().prepare(plan.language());
    }
  }

  /** Tells whether compiling is the parent's task, and not a worker's. */
  boolean compiles(Plan plan) {
    return !isJava(plan);
  }

  Build compile(List<SourceFile> sources, Plan plan) {
    return c().compile(sources, plan);
  }

  /** Returns the build as a worker needs it in order to look for suspects. */
  Build withEdits(Build build, List<SourceFile> sources, Plan plan) {
    return isJava(plan) || !plan.diagnosis().suspects()
        ? build
        : c().withEdits(build, sources, plan);
  }

  /** Puts the findings into the words of the language. */
  static Observations worded(Observations seen, Plan plan) {
    return isJava(plan) ? seen : new CWording(plan.language()).of(seen);
  }

  private static boolean isJava(Plan plan) {
    return plan.language().language() == SourceLanguage.JAVA;
  }

  private synchronized CLanguage c() {
    if (c == null) {
      c = new CLanguage(confined);
    }
    return c;
  }
}
