package allocgrade.rubric;

import allocgrade.Internal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The measures that are read from the source code rather than from a run. */
@Internal
public enum SourceMeasure {
  COMPILER_WARNINGS,
  /** In lines of code. */
  LONGEST_METHOD;

  public String id() {
    return YamlValue.fold(name());
  }

  public static Optional<SourceMeasure> named(String id) {
    return Stream.of(values()).filter(measure -> measure.id().equals(id)).findFirst();
  }

  static List<String> ids() {
    return Stream.of(values()).map(SourceMeasure::id).toList();
  }
}
