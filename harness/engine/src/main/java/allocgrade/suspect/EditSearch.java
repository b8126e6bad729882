package allocgrade.suspect;

import allocgrade.finding.SourceLocation;
import allocgrade.language.Edit;
import allocgrade.language.EditableCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Tries edits, the likeliest first, for those that make the reproducer and the test traces pass.
 */
final class EditSearch {
  private static final int EDITS_PER_LOAD = 600;

  /** The search ends after the load in which a repair this plausible was found. */
  private static final double CONVINCING = 0.65;

  /** After a less plausible repair, edits with this share of its priority are still tried. */
  private static final double RIVAL = 0.3;

  /** Statements are added only at points with this share of the highest weight. */
  private static final double MIN_WEIGHT_FOR_ADDITIONS = 0.2;

  private record Waiting(Edit edit, double priority) implements Comparable<Waiting> {
    @Override
    public int compareTo(Waiting other) {
      int order = Double.compare(other.priority, priority);
      return order != 0 ? order : Integer.compare(edit.id(), other.edit.id());
    }
  }

  private final EditableCode code;
  private final EditJudge judge;
  private final Function<List<Edit>, TraceRunner> loader;
  private final Budget budget;
  private final List<Repair> repairs = new ArrayList<>();
  private final Map<SourceLocation, Double> bestByLine = new HashMap<>();
  private @Nullable Repair best;
  private double[] weights = {};

  EditSearch(
      EditableCode code, EditJudge judge, Function<List<Edit>, TraceRunner> loader, Budget budget) {
    this.code = code;
    this.judge = judge;
    this.loader = loader;
    this.budget = budget;
  }

  List<Repair> repairs() {
    return repairs;
  }

  /**
   * Searches until a repair convinces, or the budget is spent.
   *
   * @param earlier edits that mended another finding, which may come from the same bug
   * @param shares how likely each line is, from the other evidence
   */
  void run(
      List<Edit> earlier, List<Edit> changes, BitSet reached, Map<SourceLocation, Double> shares) {
    tryAll(earlier);
    if (best != null || !budget.isLeft()) {
      return;
    }
    weights =
        code.points().stream()
            .mapToDouble(line -> Math.sqrt(shares.getOrDefault(line, 0.0)))
            .toArray();
    PriorityQueue<Waiting> queue = new PriorityQueue<>();
    changes.forEach(edit -> queue.add(new Waiting(edit, priority(edit))));
    tryLikeliest(queue);
    if (isOpen()) {
      double highest = Arrays.stream(weights).max().orElse(0);
      BitSet likely = new BitSet();
      reached.stream()
          .filter(point -> weights[point] >= MIN_WEIGHT_FOR_ADDITIONS * highest)
          .forEach(likely::set);
      code.additions(likely).forEach(edit -> queue.add(new Waiting(edit, priority(edit))));
    }
    while (isOpen()
        && !queue.isEmpty()
        && (best == null || queue.element().priority() >= RIVAL * priority(best.edit()))) {
      tryLikeliest(queue);
    }
    if (best != null && best.edit().kind() == Edit.Kind.MISSING) {
      budget.extend();
      tryAll(code.elsewhere(best.edit()));
    }
  }

  private boolean isOpen() {
    return budget.isLeft() && (best == null || best.plausibility() < CONVINCING);
  }

  private double priority(Edit edit) {
    // Statements are often forgotten, though one that is added is also often right by luck.
    double commonness = edit.kind() == Edit.Kind.MISSING ? 0.8 : Repair.commonness(edit.kind());
    return edit.likelihood() * commonness * weights[edit.point()];
  }

  private void tryLikeliest(PriorityQueue<Waiting> queue) {
    List<Edit> edits = new ArrayList<>();
    while (edits.size() < EDITS_PER_LOAD && !queue.isEmpty()) {
      edits.add(queue.remove().edit());
    }
    tryAll(edits);
  }

  private void tryAll(List<Edit> edits) {
    if (edits.isEmpty() || !budget.isLeft()) {
      return;
    }
    TraceRunner traces = loader.apply(edits);
    for (Edit edit : edits) {
      double known = bestByLine.getOrDefault(edit.location(), 0.0);
      if (budget.isLeft() && new Repair(edit, 0, true).plausibility() > known) {
        traces.select(edit);
        judge.judge(edit, traces).ifPresent(this::note);
      }
    }
  }

  private void note(Repair repair) {
    repairs.add(repair);
    bestByLine.merge(repair.edit().location(), repair.plausibility(), Math::max);
    if (repair.plausibility() > (best == null ? 0 : best.plausibility())) {
      best = repair;
    }
  }
}
