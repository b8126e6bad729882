package allocgrade.rubric;

import static java.util.Objects.requireNonNull;

import allocgrade.finding.FindingKind;
import allocgrade.intake.SourceFile;
import allocgrade.intake.SourceLanguage;
import allocgrade.io.Bundled;
import allocgrade.plan.Plan;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * A rubric that has been read and validated.
 *
 * @param file its YAML file, which may lie in a jar; traces, texts and templates lie beside it
 * @param maxScore the most that can be scored: the criteria's points, or the rubric's cap
 * @param solution the model solution: {@code reference:NAME}, a path within the folder, or empty
 * @param starter the sources that students start from; none if the folder has no {@code starter}
 * @param tolerated kinds of finding that cost points only where a criterion names them
 */
public record Rubric(
    String name,
    String title,
    Path file,
    BigDecimal maxScore,
    BigDecimal passMark,
    String solution,
    List<SourceFile> starter,
    Set<FindingKind> tolerated,
    Plan plan,
    List<Criterion> criteria) {

  /** Returns the folder that the rubric's own paths are relative to. */
  public Path folder() {
    return requireNonNull(file.toAbsolutePath().getParent());
  }

  /** Tells whether it comes with the product, so that its name is enough to find it. */
  public boolean isBuiltIn() {
    return Bundled.with(Rubric.class).holds(file);
  }

  public SourceLanguage language() {
    return plan.language().language();
  }

  /** Returns the criteria that are not groups, in the order of the file. */
  public List<Criterion> leaves() {
    return leavesOf(criteria);
  }

  static List<Criterion> leavesOf(List<Criterion> criteria) {
    List<Criterion> leaves = new ArrayList<>();
    addLeaves(criteria, leaves);
    return Collections.unmodifiableList(leaves);
  }

  private static void addLeaves(List<Criterion> criteria, List<Criterion> leaves) {
    for (Criterion criterion : criteria) {
      if (criterion.basis() instanceof Basis.Group group) {
        addLeaves(group.children(), leaves);
      } else {
        leaves.add(criterion);
      }
    }
  }
}
