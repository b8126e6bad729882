package allocgrade.suspect;

import static java.util.Objects.requireNonNull;

import allocgrade.language.Edit;
import allocgrade.run.Fault;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Holds an edit against the reproducer, and then against the test traces. */
final class EditJudge {
  /** The most passing traces, and the most failing ones, that an edit is tried on. */
  static final int MAX_CASES = 20;

  /** An edit is given up when it has left this many traces failing, or has broken one. */
  private static final int MAX_UNMENDED = 3;

  private final Original original;
  private final List<Original.Case> cases = new ArrayList<>();

  EditJudge(Original original) {
    this.original = original;
    for (List<Original.Case> sort : List.of(original.passing(), original.failing())) {
      List<Original.Case> shuffled = new ArrayList<>(sort);
      Collections.shuffle(shuffled, new Random(1));
      cases.addAll(shuffled.subList(0, Math.min(MAX_CASES, shuffled.size())));
    }
    Collections.shuffle(cases, new Random(1));
  }

  /** Returns what the selected edit does, unless the reproducer still fails with it. */
  Optional<Repair> judge(Edit edit, TraceRunner traces) {
    if (!run(original.reproducer(), traces).passed()) {
      return Optional.empty();
    }
    int mended = 0;
    int unmended = 0;

    for (int i = 0; i < cases.size() && unmended < MAX_UNMENDED; i++) {
      Original.Case before = cases.get(i);
      // An edit of a named constant is made at several points.
      boolean matters = edit.kind() == Edit.Kind.CONSTANT || before.reached().get(edit.point());
      TraceRunner.Result after = matters ? run(before, traces) : before.result();
      boolean passes = after.passed() || (!before.result().passed() && original.excuses(after));
      if (passes && after.grants() >= before.trace().minGrants()) {
        mended += before.result().passed() ? 0 : 1;
      } else if (before.result().passed()) {
        // A trace that one edit breaks is likely to end the next one's trial too.
        Collections.rotate(cases.subList(0, i + 1), 1);
        return Optional.of(new Repair(edit, mended, false));
      } else if (!isAnotherBug(before.result(), after)) {
        unmended++;
      }
    }
    return Optional.of(new Repair(edit, mended, unmended == 0));
  }

  /** A fault of another kind, which the edit leaves exactly as it was, is not held against it. */
  private boolean isAnotherBug(TraceRunner.Result before, TraceRunner.Result after) {
    Fault was = requireNonNull(before.fault());
    Fault is = after.fault();
    Fault own = requireNonNull(original.reproducer().result().fault());
    return is != null
        && is.operation() == was.operation()
        && is.finding().message().equals(was.finding().message())
        && was.finding().kind() != own.finding().kind();
  }

  private TraceRunner.Result run(Original.Case before, TraceRunner traces) {
    return traces.run(before.trace(), original.maxWork(before.trace()));
  }
}
