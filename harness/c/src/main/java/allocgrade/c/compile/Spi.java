package allocgrade.c.compile;

import allocgrade.intake.SourceFile;
import java.util.List;

/**
 * The SPI's twin in C: the header {@code allocgrade.h}, and the functions that the grader calls.
 */
public final class Spi {
  public static final String HEADER = "allocgrade.h";

  public static final String INIT = "allocgrade_init";
  public static final String ALLOCATE = "allocgrade_allocate";
  public static final String FREE = "allocgrade_free";
  public static final String REALLOCATE = "allocgrade_reallocate";
  public static final String IS_ALLOCATED = "allocgrade_is_allocated";
  public static final String HOLES = "allocgrade_holes";
  public static final String COUNT_FRAGMENTS = "allocgrade_count_fragments";
  public static final String USE_POLICY = "allocgrade_use_policy";

  /** The linker's function that runs whatever is marked as a constructor. */
  public static final String CONSTRUCTORS = "__wasm_call_ctors";

  static final List<String> REQUIRED = List.of(INIT, ALLOCATE, FREE);
  static final List<String> ALL =
      List.of(INIT, ALLOCATE, FREE, REALLOCATE, IS_ALLOCATED, HOLES, COUNT_FRAGMENTS, USE_POLICY);

  private Spi() {}

  /** Returns the header, for a student to build natively with. */
  public static SourceFile header() {
    return new SourceFile(HEADER, Resources.text(HEADER));
  }
}
