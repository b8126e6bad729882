package allocgrade.language;

import allocgrade.intake.SourceFile;
import allocgrade.plan.Plan;
import java.util.List;
import java.util.Optional;

/**
 * Turns a hand-in's sources into an allocator that can be run. It takes two steps, because a build
 * is plain data: if a worker is lost, the next one loads the same build. Both are called on one
 * thread, which has a large stack.
 */
public interface Language {
  /**
   * Compiles the plan's allocator. The student's mistakes are the build's blockers.
   *
   * @throws allocgrade.io.HarnessException if this host cannot compile for the plan
   */
  Build compile(List<SourceFile> sources, Plan plan);

  /** Loads a runnable build into a class loader of its own, and runs none of its code. */
  LoadedSubject load(Build build);

  /** Returns a runnable build in a form that can be edited, if the language offers that. */
  default Optional<EditableCode> editable(Build build, List<SourceFile> sources) {
    return Optional.empty();
  }
}
