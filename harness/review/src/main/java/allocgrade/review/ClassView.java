package allocgrade.review;

import allocgrade.batch.ClassState;
import allocgrade.batch.Shard;
import allocgrade.gradebook.marks.LineTarget;
import allocgrade.gradebook.marks.MarksForms;
import allocgrade.gradebook.marks.StaffMarks;
import allocgrade.gradebook.marks.TypedMark;
import allocgrade.report.model.ModelFields;
import allocgrade.rubric.Criterion;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** What the page needs of the whole class: who is marked, and the comments to use again. */
record ClassView(ClassState state, ReviewOptions options, Labels labels) {
  private static final int MAX_REUSABLE = 200;

  Map<String, Object> json(UnaryOperator<String> wording) {
    Shard part = options.part();
    return new ModelFields()
        .put("revision", state.revision())
        .put("title", state.rubric().title())
        .put("maxScore", state.rubric().maxScore())
        .put("part", part.isWhole() ? "" : "part " + part)
        .put("namesHidden", options.hideNames())
        .put("problem", labels.maskIds(wording.apply(state.problem())))
        .put(
            "notices",
            state.notices().stream()
                .filter(text -> !text.endsWith(StaffMarks.COMMENT_LACKS_POINTS))
                .map(wording)
                .map(labels::maskIds)
                .toList())
        .put("finished", finished())
        .put("handIns", handIns())
        .put("reusable", reusable())
        .map();
  }

  private String finished() {
    if (state.rubric().leaves().stream().noneMatch(Criterion::isLeftToStaff)) {
      return "";
    }
    return options.part().isWhole()
        ? "Every hand-in is marked. Next, 'allocgrade feedback' makes the files to upload."
        : "Your part is marked. If this folder is a copy, send back your "
            + MarksForms.nameForPart(options.part().number())
            + ".";
  }

  /** With names hidden, the order of the alphabet would give them away. */
  private List<Map<String, Object>> handIns() {
    return options.part().of(state.ids()).stream()
        .sorted(Comparator.comparing(id -> labels.areHidden() ? labels.of(id) : ""))
        .map(
            id ->
                Map.<String, Object>of(
                    "key", Keys.of(id),
                    "label", labels.of(id),
                    "version", state.report(id).version(),
                    "pending", state.report(id).isPending()))
        .toList();
  }

  /** Every comment that was given can be given again, the commonest first. */
  private Map<String, Object> reusable() {
    Map<String, Map<TypedMark, Integer>> uses = new TreeMap<>();
    for (String id : state.ids()) {
      state
          .report(id)
          .marks()
          .forEach(
              (target, mark) -> {
                boolean onLine = LineTarget.parse(target).isPresent();
                if (!mark.comment().isEmpty() && (onLine || !mark.points().isEmpty())) {
                  uses.computeIfAbsent(onLine ? "line" : target, none -> new LinkedHashMap<>())
                      .merge(mark, 1, Integer::sum);
                }
              });
    }
    Map<String, Object> reusable = new TreeMap<>();
    uses.forEach(
        (target, counts) ->
            reusable.put(
                target,
                counts.entrySet().stream()
                    .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                    .limit(MAX_REUSABLE)
                    .map(use -> HandInView.mark(use.getKey()))
                    .toList()));
    return reusable;
  }
}
