package allocgrade.kit;

import allocgrade.rubric.Rubric;

/** What every platform's bundle holds: the checker, the whole rubric, and its public part. */
final class Autograder {
  private Autograder() {}

  static FileSet files(Rubric rubric) {
    return StudentJar.files()
        .addFolder(Installation.RUBRIC, RubricCopy.publicPart(rubric))
        .addFolder("whole-rubric", RubricCopy.whole(rubric));
  }
}
