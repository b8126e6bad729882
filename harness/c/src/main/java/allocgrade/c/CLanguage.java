package allocgrade.c;

import allocgrade.c.compile.Builder;
import allocgrade.c.compile.Course;
import allocgrade.c.compile.Toolchain;
import allocgrade.c.edit.SwitchedBuild;
import allocgrade.intake.SourceFile;
import allocgrade.io.HarnessException;
import allocgrade.language.Build;
import allocgrade.language.EditableCode;
import allocgrade.language.Language;
import allocgrade.language.LoadedSubject;
import allocgrade.plan.LanguageSpec;
import allocgrade.plan.Plan;
import allocgrade.wire.Wire;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * C hand-ins. Compiling needs clang and a temporary folder, which a worker lacks, and runs no
 * student code. So the parent compiles, on any thread, and a worker only loads.
 */
public final class CLanguage implements Language {
  private final boolean confined;
  private final Map<Course, Builder> builders = new HashMap<>();
  private final Map<Integer, Toolchain> toolchainsByPointerBytes = new HashMap<>();

  /**
   * Starts nothing yet.
   *
   * @param confined whether clang runs in bubblewrap, where that works
   */
  public CLanguage(boolean confined) {
    this.confined = confined;
  }

  /** Returns one that will only load. A caller that never asks for it loads no class of C's. */
  public static Language forWorker() {
    return new CLanguage(true);
  }

  /**
   * Finds clang and compiles the course's adapter, unless that has been done.
   *
   * @throws allocgrade.io.HarnessException saying what to install
   * @throws allocgrade.io.InputException if the adapter does not compile
   */
  public void prepare(LanguageSpec spec) {
    builder(spec);
  }

  @Override
  public Build compile(List<SourceFile> sources, Plan plan) {
    return builder(plan.language()).build(sources);
  }

  /** Returns the build with what {@link #editable} needs, if its source can be edited. */
  public Build withEdits(Build build, List<SourceFile> sources, Plan plan) {
    try {
      return SwitchedBuild.of(builder(plan.language()), sources, build.facts())
          .map(switched -> CEdits.with(build, CEdits.SWITCHED, switched))
          .orElse(build);
    } catch (HarnessException | OutOfMemoryError | StackOverflowError e) {
      return build; // Code that we edited must never cost the student a score.
    }
  }

  private synchronized Builder builder(LanguageSpec spec) {
    return builders.computeIfAbsent(
        Course.of(spec), course -> new Builder(toolchain(course.pointerBytes()), course));
  }

  private Toolchain toolchain(int pointerBytes) {
    Toolchain found =
        toolchainsByPointerBytes.computeIfAbsent(
            pointerBytes, bytes -> Toolchain.find(System.getenv(), bytes));
    return confined ? found : found.withoutBubblewrap();
  }

  @Override
  public LoadedSubject load(Build build) {
    return new CSubject(build);
  }

  @Override
  public Optional<EditableCode> editable(Build build, List<SourceFile> sources) {
    return Optional.ofNullable(build.classes().get(CEdits.SWITCHED))
        .map(bytes -> new CEdits(Wire.decode(bytes, SwitchedBuild.class)));
  }
}
