package allocgrade.verify;

import allocgrade.plan.LanguageSpec;
import java.util.List;

/** The allocators that are bundled in each language. They implement the SPI itself. */
enum BundledSample {
  BUMP_POINTER("shortcuts/BumpPointer.java", "", "c/shortcuts/bump.c"),
  OUTSIDE_BOOKKEEPING("shortcuts/JavaBookkeeping.java", "", "c/shortcuts/globals.c"),
  IMPLICIT_LIST("designs/TaggedHeap.java", "ImplicitList", "c/designs/tagged.c"),
  LIFO_LIST("designs/TaggedHeap.java", "LifoList", "c/designs/tagged.c"),
  GOOD_FIT("designs/TaggedHeap.java", "GoodFit", "c/designs/tagged.c");

  private final String javaFile;
  private final String javaClass;
  private final String cFile;

  BundledSample(String javaFile, String javaClass, String cFile) {
    this.javaFile = javaFile;
    this.javaClass = javaClass;
    this.cFile = cFile;
  }

  /** Returns the sample. A C file is told which one it is by a macro with the constant's name. */
  Sample in(LanguageSpec spec) {
    return switch (spec.language()) {
      case JAVA -> new Sample(List.of(Sample.read(javaFile)), javaClass);
      case C ->
          new Sample(
              Sample.startingWith("#define " + name() + "\n", List.of(Sample.read(cFile))),
              "",
              spec.withoutCourse());
    };
  }
}
