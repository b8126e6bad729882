package allocgrade.c.compile;

import allocgrade.intake.SourceFile;
import allocgrade.plan.LanguageSpec;
import java.util.List;
import java.util.Optional;

/**
 * What a rubric says about its C. It is plain data.
 *
 * @param pointerBytes 4 or 8
 * @param files the adapter and the course's headers, by their paths within the folder {@code c}
 * @param starter the sources that students begin with
 */
public record Course(int pointerBytes, List<SourceFile> files, List<SourceFile> starter) {
  /** A header of this name is read before each of the student's files, in place of flags. */
  public static final String PRELUDE = "prelude.h";

  /** Throws an {@link IllegalArgumentException} that tells a user what is wrong. */
  public Course {
    if (pointerBytes != Integer.BYTES && pointerBytes != Long.BYTES) {
      throw new IllegalArgumentException("a pointer has 4 or 8 bytes, not " + pointerBytes);
    }
  }

  public static Course of(LanguageSpec spec) {
    return new Course(spec.pointerBytes(), spec.courseFiles(), spec.starter());
  }

  /** Returns the course's header that stands in for a file of a hand-in, if there is one. */
  public Optional<SourceFile> headerNamedAs(SourceFile file) {
    return files.stream()
        .filter(
            own -> FileNames.isHeader(own.path()) && FileNames.sameName(own.path(), file.path()))
        .findFirst();
  }

  public boolean hasPrelude() {
    return files.stream().anyMatch(file -> file.path().equals(PRELUDE));
  }
}
