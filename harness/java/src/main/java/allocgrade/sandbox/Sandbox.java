package allocgrade.sandbox;

import allocgrade.sandbox.rewrite.Rewriter;
import java.util.List;
import java.util.Map;

/** The way into the sandbox, and what it needs of the JVM that it runs in. */
public final class Sandbox {
  /** The stack for the thread that runs student code, so that the depth limit is met first. */
  public static final long THREAD_STACK_BYTES = 64L << 20;

  /** Options for that JVM: room above the memory limit, full stack traces, and fixed defaults. */
  public static final List<String> JVM_FLAGS =
      List.of(
          "-Xmx512m",
          "-XX:-OmitStackTraceInFastThrow",
          "-Dfile.encoding=UTF-8",
          "-Duser.language=en",
          "-Duser.country=US",
          "-Duser.timezone=UTC",
          "-Djava.awt.headless=true");

  private Sandbox() {}

  /**
   * Rewrites a hand-in's classes, running none of them. If they cannot be run at all, the reason is
   * the violation that {@code newInstance} throws.
   *
   * @param classesByBinaryName what the grader's own compiler made of the sources
   * @param sourcePathByBinaryName each class's source; a nested class may be left out
   * @param allocatorClass a binary name
   */
  public static SandboxedSubject load(
      Map<String, byte[]> classesByBinaryName,
      Map<String, String> sourcePathByBinaryName,
      String allocatorClass) {
    return new SandboxedSubject(
        Rewriter.rewrite(classesByBinaryName, sourcePathByBinaryName, allocatorClass));
  }
}
