package allocgrade.verify;

import allocgrade.plan.Plan;
import allocgrade.rubric.Basis;
import allocgrade.rubric.Criterion;
import allocgrade.rubric.Rubric;
import java.util.List;

/** The changes that a rubric needs before it is tried on sample allocators. */
final class TrialRubrics {
  private TrialRubrics() {}

  /** Shrinking changes no score, and takes most of the time when nearly every allocator fails. */
  static Rubric withoutShrinking(Rubric rubric) {
    Plan plan = rubric.plan();
    return copy(rubric, plan.javaRelease(), plan.allocatorClass(), rubric.criteria());
  }

  /**
   * Bundled allocators know nothing of a course's class name, Java level or required files, so they
   * are excused from those.
   */
  static Rubric forBundledCode(Rubric rubric) {
    int javaRelease = Math.max(rubric.plan().javaRelease(), Plan.DEFAULT_JAVA_RELEASE);
    return copy(rubric, javaRelease, "", withoutRequiredFiles(rubric.criteria()));
  }

  private static List<Criterion> withoutRequiredFiles(List<Criterion> criteria) {
    return criteria.stream()
        .map(
            c ->
                new Criterion(
                    c.id(),
                    c.title(),
                    c.points(),
                    c.penalty(),
                    c.capsScoreAt(),
                    c.requires(),
                    c.requiresPoints(),
                    c.hidden(),
                    withoutRequiredFiles(c.basis())))
        .toList();
  }

  private static Basis withoutRequiredFiles(Basis basis) {
    if (basis instanceof Basis.Group group) {
      return new Basis.Group(withoutRequiredFiles(group.children()));
    }
    return basis instanceof Basis.RequiredFiles ? new Basis.Builds() : basis;
  }

  private static Rubric copy(
      Rubric rubric, int javaRelease, String allocatorClass, List<Criterion> criteria) {
    Plan plan = rubric.plan();
    return new Rubric(
        rubric.name(),
        rubric.title(),
        rubric.file(),
        rubric.maxScore(),
        rubric.passMark(),
        rubric.solution(),
        rubric.starter(),
        rubric.tolerated(),
        new Plan(
            javaRelease,
            allocatorClass,
            plan.budgets(),
            plan.timing(),
            0,
            plan.probes(),
            plan.starterTexts()),
        criteria);
  }
}
