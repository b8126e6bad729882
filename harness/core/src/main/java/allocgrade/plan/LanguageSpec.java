package allocgrade.plan;

import allocgrade.intake.SourceFile;
import allocgrade.intake.SourceLanguage;
import java.util.List;
import java.util.Map;

/**
 * The language of a rubric's hand-ins, with the interface that they implement. In Java that is
 * always the SPI, and all but the first component are empty.
 *
 * @param pointerBytes 4 or 8
 * @param courseFiles the adapter and the course's headers, by their paths within {@link #FOLDER}
 * @param starter the sources that students begin with
 * @param functionNames what findings call the SPI's methods, by the methods' names
 */
public record LanguageSpec(
    SourceLanguage language,
    int pointerBytes,
    List<SourceFile> courseFiles,
    List<SourceFile> starter,
    Map<String, String> functionNames) {

  public static final LanguageSpec JAVA =
      new LanguageSpec(SourceLanguage.JAVA, 0, List.of(), List.of(), Map.of());

  /** The folder beside a rubric that holds the course's files. */
  public static final String FOLDER = "c";

  public LanguageSpec withCourseFiles(List<SourceFile> files) {
    return new LanguageSpec(language, pointerBytes, files, starter, functionNames);
  }

  /** Returns the same language for allocators that implement the SPI itself. */
  public LanguageSpec withoutCourse() {
    return new LanguageSpec(language, pointerBytes, List.of(), List.of(), Map.of());
  }
}
