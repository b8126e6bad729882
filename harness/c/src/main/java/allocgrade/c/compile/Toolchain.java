package allocgrade.c.compile;

import allocgrade.intake.SourceFile;
import allocgrade.io.HarnessException;
import allocgrade.language.Build;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A clang and a wasm-ld that have been seen to work. It is plain data.
 *
 * @param bubblewrap the program that confines them further, or empty if there is none that works
 */
public record Toolchain(String clang, String linker, String bubblewrap) {
  /** The environment variable that chooses clang, by name or path. */
  public static final String CLANG_VARIABLE = "ALLOCGRADE_CLANG";

  /** The environment variable that chooses wasm-ld. Otherwise the one beside clang is taken. */
  public static final String LINKER_VARIABLE = "ALLOCGRADE_WASM_LD";

  private static final String INSTALL =
      " Install clang and lld, version 14 or later: 'sudo apt install clang lld' on Debian, Ubuntu"
          + " and WSL, 'sudo dnf install clang lld' on Fedora, or 'brew install llvm lld' on macOS,"
          + " whose own clang lacks WebAssembly. "
          + CLANG_VARIABLE
          + " and "
          + LINKER_VARIABLE
          + " can name the two programs.";

  /** Uses the instructions that a later clang is most likely to choose differently. */
  private static final String TRIAL =
      """
      #include <allocgrade.h>
      static struct { char bytes[200]; } first, second;
      static int half(signed char n) { return n * 0.5; }
      static int (*pointer)(signed char) = half;
      void allocgrade_init(void *memory, size_t size, size_t alignment) { first = second; }
      void *allocgrade_allocate(size_t size) { return first.bytes + pointer(size); }
      void allocgrade_free(void *block) {}
      """;

  /**
   * Finds the first clang that builds a trial program.
   *
   * @param environment as from {@link System#getenv()}
   * @throws HarnessException saying what to install, if there is none
   */
  public static Toolchain find(Map<String, String> environment, int pointerBytes) {
    Programs programs = new Programs(environment);
    String bubblewrap = programs.named("bwrap").stream().findFirst().orElse("");
    List<String> problems = new ArrayList<>();
    for (String clang : programs.clangs()) {
      Optional<String> linker = programs.linkerFor(clang);
      if (linker.isEmpty()) {
        problems.add(programs.absence("wasm-ld", LINKER_VARIABLE));
        continue;
      }
      Toolchain confined = new Toolchain(clang, linker.get(), bubblewrap);
      if (!bubblewrap.isEmpty() && confined.problem(pointerBytes).isEmpty()) {
        return confined;
      }
      Optional<String> problem = confined.withoutBubblewrap().problem(pointerBytes);
      if (problem.isEmpty()) {
        return confined.withoutBubblewrap();
      }
      problems.add(clang + " cannot build WebAssembly (" + problem.get() + ")");
    }
    String problem =
        problems.isEmpty() ? programs.absence("clang", CLANG_VARIABLE) : problems.get(0);
    throw new HarnessException("this rubric is for C, but " + problem + "." + INSTALL);
  }

  public Toolchain withoutBubblewrap() {
    return new Toolchain(clang, linker, "");
  }

  private Optional<String> problem(int pointerBytes) {
    try {
      Builder builder = new Builder(this, new Course(pointerBytes, List.of(), List.of()));
      Build build = builder.build(List.of(new SourceFile("trial.c", TRIAL)));
      return build.blockers().stream().findFirst().map(blocker -> firstLine(blocker.hostDetail()));
    } catch (HarnessException e) {
      return Optional.of(firstLine(String.valueOf(e.getMessage())));
    }
  }

  private static String firstLine(String text) {
    return text.lines().findFirst().orElse("no reason given");
  }
}
