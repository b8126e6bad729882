package allocgrade.batch;

import allocgrade.rubric.Rubric;
import allocgrade.rubric.Rubrics;
import java.nio.file.Path;

/** A rubric that is quick to run: 60 automatic points, and 40 left to staff. */
public final class SampleRubric {
  public static final String TEXT =
      """
      format: 1
      name: sample
      machines:
        flat: {memory: 64KiB, alignment: 8}
      criteria:
        - id: code
          title: Code
          criteria:
            - {id: compiles, title: Compiles, points: 20, check: builds}
            - {id: basics, title: Basics, points: 40, check: basics, machine: flat}
        - {id: style, title: Style, points: 40, staff: true}
      """;

  private SampleRubric() {}

  public static Rubric load() {
    return of(TEXT);
  }

  public static Rubric of(String text) {
    return Rubrics.parse(Path.of("sample", "rubric.yaml"), text);
  }
}
