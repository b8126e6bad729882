package allocgrade.worker;

import allocgrade.intake.SourceFile;
import allocgrade.language.Build;
import allocgrade.observe.RunRecord;
import allocgrade.plan.Plan;
import java.util.List;

/**
 * What the parent asks of a worker. A worker serves requests in order; those that it answers end in
 * {@link Reply.Done}.
 */
public sealed interface Request {
  /**
   * Loads the compiler's classes while there is nothing else to do. No answer.
   *
   * @param engineToo whether the worker is also going to run hand-ins
   */
  record WarmUp(boolean engineToo) implements Request {}

  /** Sets the plan for all that follows. No answer. */
  record UsePlan(Plan plan) implements Request {}

  /** Answered by {@link Reply.Built}. */
  record Compile(List<SourceFile> sources) implements Request {}

  /** Sets the allocator for all that follows. No answer. */
  record Load(Build build) implements Request {}

  /**
   * Runs the plan's probes from one index up to another, but stops early if the worker is tainted.
   * Each that is not skipped is answered by {@link Reply.Ran}.
   *
   * @param passed the ids of the earlier probes that ran without a failure
   */
  record Run(int from, int to, List<String> passed) implements Request {}

  /** Answered by {@link Reply.Explained}, unless there is nothing to add. */
  record Explain(int probe, RunRecord run) implements Request {}

  /**
   * Adds accesses and suspects to the findings that have been shrunk. Answered by {@link
   * Reply.Explained}, and by {@link Reply.Mended} if the plan wants near misses and there is one.
   */
  record FindSuspects(int probe, RunRecord run, List<SourceFile> sources) implements Request {}
}
