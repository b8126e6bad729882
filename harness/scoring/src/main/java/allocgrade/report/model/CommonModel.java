package allocgrade.report.model;

import allocgrade.intake.Student;
import allocgrade.rubric.Rubric;
import java.util.Map;

/** The parts that a student's model and the class's share. */
public final class CommonModel {
  /** Rises when a documented field is removed or changes its meaning. */
  public static final int VERSION = 1;

  private CommonModel() {}

  /** Starts a model with its version and the rubric. */
  public static ModelFields root(Rubric rubric) {
    return new ModelFields()
        .put("modelVersion", VERSION)
        .put(
            "rubric",
            Map.of(
                "name",
                rubric.name(),
                "title",
                rubric.title(),
                "language",
                rubric.language().id(),
                "builtIn",
                rubric.isBuiltIn()))
        .put("maxScore", rubric.maxScore())
        .put("passMark", rubric.passMark());
  }

  public static Map<String, Object> student(Student student) {
    return new ModelFields()
        .put("id", student.id())
        .put("name", student.name())
        .put("displayName", student.name().isEmpty() ? student.id() : student.name())
        .put("lmsId", student.lmsId())
        .put("login", student.login())
        .put("submitted", student.submitted())
        .put("late", student.late())
        .map();
  }
}
