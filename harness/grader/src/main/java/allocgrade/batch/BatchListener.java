package allocgrade.batch;

import allocgrade.report.ClassEntry;

/** Hears how a batch is getting on. */
public interface BatchListener {
  BatchListener NONE = new BatchListener() {};

  /** Staff should know this before any score changes, such as that the rubric is another one. */
  default void warned(String warning) {}

  /** The inputs are sound, and this many hand-ins are about to be graded. */
  default void started(int handIns) {}

  /** One hand-in's reports are in place. Called from several threads. */
  default void graded(ClassEntry entry) {}

  /** Workers ran this many hand-ins, under this protection. Not called if none had to be run. */
  default void ran(int handIns, String protection) {}
}
