package allocgrade.mend;

import allocgrade.intake.SourceFile;
import allocgrade.report.text.SourceExcerpt;
import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The part of a student's report that shows comments on lines, and what staff corrected. */
public final class StaffNotes {
  private static final int CONTEXT_LINES = 2;

  /** Comparing takes time with the square of the lines that differ. */
  private static final int MAX_LINES_COMPARED = 3000;

  private StaffNotes() {}

  /** Returns what is added to the report's model; nothing if there is nothing to show. */
  public static Map<String, Object> model(
      List<SourceFile> sources, List<LineComment> comments, List<Mend> mends) {
    return comments.isEmpty() && mends.isEmpty()
        ? Map.of()
        : Map.of(
            "staffNotes",
            Map.of(
                "comments", comments.stream().map(comment -> comment(comment, sources)).toList(),
                "mends", mends.stream().map(StaffNotes::mend).toList()));
  }

  /** Returns the stretches of lines in which the corrected file differs from the original. */
  public static List<Change> changes(Mend mend) {
    List<String> before = mend.original().lines().toList();
    List<String> after = mend.corrected().lines().toList();
    if (Math.max(before.size(), after.size()) > MAX_LINES_COMPARED) {
      return List.of(middle(before, after));
    }
    List<Change> changes = new ArrayList<>();
    for (AbstractDelta<String> delta : DiffUtils.diff(before, after).getDeltas()) {
      changes.add(
          new Change(
              delta.getTarget().getPosition() + 1,
              delta.getSource().getLines(),
              delta.getTarget().getLines()));
    }
    return changes;
  }

  /** Lines that were replaced, from this line of the corrected file on. */
  public record Change(int line, List<String> removed, List<String> added) {}

  /** Returns all between the lines that the two files begin and end with. */
  private static Change middle(List<String> before, List<String> after) {
    int shorter = Math.min(before.size(), after.size());
    int head = 0;
    while (head < shorter && before.get(head).equals(after.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
      tail++;
    }
    return new Change(
        head + 1,
        before.subList(head, before.size() - tail),
        after.subList(head, after.size() - tail));
  }

  private static Map<String, Object> comment(LineComment comment, List<SourceFile> sources) {
    List<Map<String, Object>> lines =
        SourceExcerpt.around(comment.location(), sources, CONTEXT_LINES).stream()
            .map(
                line ->
                    Map.<String, Object>of(
                        "number", line.number(), "text", line.text(), "blamed", line.blamed()))
            .toList();
    return Map.of(
        "path", comment.location().path(),
        "line", comment.location().line(),
        "text", comment.text(),
        "source", lines);
  }

  private static Map<String, Object> mend(Mend mend) {
    return Map.of(
        "path", mend.path(),
        "added", mend.original().isEmpty(),
        "changes",
            changes(mend).stream()
                .map(c -> Map.of("line", c.line(), "removed", c.removed(), "added", c.added()))
                .toList());
  }
}
