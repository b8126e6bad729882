package allocgrade.similar;

import allocgrade.intake.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells the code that a student wrote from the starter, and from files that were not graded. */
public final class OwnCode {
  /** No allocator comes near this. It bounds the time that a hand-in of generated text can take. */
  private static final int MAX_CHARS = 400_000;

  private static final Pattern NOT_AN_ALLOCATOR =
      Pattern.compile("import\\s+(static\\s+)?org\\.junit|package\\s+allocgrade\\.spi\\s*;");

  private final Set<Integer> starter;

  public OwnCode(List<SourceFile> starterFiles) {
    starter =
        starterFiles.stream()
            .flatMap(file -> Member.in(file).stream())
            .flatMap(member -> member.fragments().boxed())
            .collect(Collectors.toSet());
  }

  /**
   * Returns the members of the files that were compiled. Without such a list, it takes all files
   * but tests and copies of the SPI.
   */
  static List<Member> members(List<SourceFile> sources, List<String> compiledPaths) {
    List<Member> members = new ArrayList<>();
    int chars = 0;
    for (SourceFile file : sources) {
      boolean graded =
          compiledPaths.isEmpty()
              ? !NOT_AN_ALLOCATOR.matcher(file.text()).find()
              : compiledPaths.contains(file.path());
      if (graded && chars + file.text().length() <= MAX_CHARS) {
        chars += file.text().length();
        members.addAll(Member.in(file));
      }
    }
    return members;
  }

  IntStream fragments(Member member) {
    return member.fragments().filter(fragment -> !starter.contains(fragment));
  }
}
