package allocgrade.sandbox;

import static java.util.Objects.requireNonNull;

import allocgrade.finding.Call;
import allocgrade.finding.Finding;
import allocgrade.finding.SourceLocation;
import allocgrade.language.Build;
import allocgrade.language.LoadedSubject;
import allocgrade.meter.Meter;
import allocgrade.meter.SideState;
import allocgrade.sandbox.hooks.Guard;
import allocgrade.sandbox.hooks.Texts;
import allocgrade.sandbox.rewrite.Program;
import allocgrade.sandbox.rewrite.Rewriter;
import allocgrade.spi.Allocator;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A hand-in's allocator class, rewritten and in a class loader of its own. */
public final class Sandbox implements LoadedSubject {
  /** The stack for the thread that runs student code, so that the depth limit is met first. */
  public static final long THREAD_STACK_BYTES = 64L << 20;

  /** The classes of an edited copy get this before their names, so the JIT can tell them apart. */
  private static final String COPY_PREFIX = Texts.RENAMED_PREFIX + "copy.";

  /** An edited copy is large and runs briefly, so compiling it seldom pays. */
  public static final String JIT_HINT = "CompileThresholdScaling," + COPY_PREFIX + "*::*,80.0";

  /**
   * Options for the JVM that runs it: room above the memory limit, full stack traces, fixed
   * defaults, and the right to read the JDK objects that hold side state.
   */
  public static final List<String> JVM_FLAGS =
      Stream.concat(
              Stream.of(
                  "-Xmx512m",
                  "-XX:-OmitStackTraceInFastThrow",
                  "-Dfile.encoding=UTF-8",
                  "-Duser.language=en",
                  "-Duser.country=US",
                  "-Duser.timezone=UTC",
                  "-Djava.awt.headless=true"),
              ObjectLayouts.READ_PACKAGES.stream()
                  .map(name -> "--add-opens=java.base/" + name + "=ALL-UNNAMED"))
          .toList();

  private final Program program;
  private final Guard guard;
  private final Consumer<ClassLoader> onLoad;
  private @Nullable StudentLoader loader;
  private @Nullable Constructor<?> constructor;
  private @Nullable SideStateWalk walk;
  private SideState sideState = SideState.NONE;

  /**
   * Rewrites a hand-in's classes, running none of them. If they cannot be run at all, the reason is
   * the violation that {@link #newInstance} throws. All names are binary names.
   */
  public Sandbox(
      Map<String, byte[]> classes, Map<String, String> sourcePaths, String allocatorClass) {
    this(Rewriter.rewrite(classes, sourcePaths, allocatorClass, ""), loaded -> {});
  }

  private Sandbox(Program program, Consumer<ClassLoader> onLoad) {
    this.program = program;
    this.onLoad = onLoad;
    this.guard = new Guard(program.sources(), program.scopes());
  }

  /**
   * Loads an edited copy of a hand-in.
   *
   * @param onLoad is shown each class loader, before any of its classes runs
   */
  public static Sandbox ofCopy(Build copy, Consumer<ClassLoader> onLoad) {
    return new Sandbox(
        Rewriter.rewrite(
            copy.classes(), copy.sourcePaths(), copy.facts().allocatorClass(), COPY_PREFIX),
        onLoad);
  }

  @Override
  public Meter meter() {
    return guard.meter();
  }

  @Override
  public Allocator newInstance() throws Throwable {
    if (program.refusal() != null) {
      throw meter().trip(program.refusal(), null);
    }
    if (loader == null || guard.statics().needsNewLoader()) {
      loader = new StudentLoader(program.classes(), guard);
      onLoad.accept(loader);
      walk = new SideStateWalk(loader, guard);
      constructor = null;
    }
    guard.beginRun(loader);
    try {
      guard.statics().ensureClass(program.allocatorScope());
      Allocator instance = (Allocator) constructorIn(loader).newInstance();
      guard.exhaustion().watch(instance);
      return instance;
    } catch (InvocationTargetException e) {
      throw guard.throwables().unwrap(requireNonNull(e.getCause()));
    } catch (ExceptionInInitializerError e) {
      throw guard.throwables().unwrap(e);
    }
  }

  private Constructor<?> constructorIn(ClassLoader classes) throws ReflectiveOperationException {
    if (constructor == null) {
      constructor = classes.loadClass(program.allocatorClass()).getDeclaredConstructor();
      constructor.setAccessible(true);
    }
    return constructor;
  }

  @Override
  public @Nullable SourceLocation locate(Throwable thrown) {
    return new ExceptionFindings(guard).locate(thrown);
  }

  @Override
  public @Nullable SourceLocation locate(StackTraceElement[] frames) {
    return program.sources().innermostLoop(frames);
  }

  @Override
  public List<Call> calls(Throwable thrown) {
    return program.sources().calls(guard.throwables().unwrap(thrown).getStackTrace());
  }

  @Override
  public @Nullable SourceLocation returnSite(String spiMethod) {
    return guard.returnSite(spiMethod);
  }

  @Override
  public Finding explain(Throwable thrown) {
    return new ExceptionFindings(guard).explain(thrown);
  }

  @Override
  public SideState sideState(Allocator instance) {
    if (guard.takeGrowth()) {
      sideState = requireNonNull(walk).measure(instance);
    }
    return sideState;
  }

  @Override
  public String output() {
    return guard.console().text();
  }

  @Override
  public void suspendOutput() {
    guard.console().suspend();
  }

  @Override
  public boolean taintedJvm() {
    return guard.exhaustion().happened();
  }
}
