package allocgrade.sandbox;

import static java.util.Objects.requireNonNull;

import allocgrade.finding.Finding;
import allocgrade.finding.SourceLocation;
import allocgrade.language.LoadedSubject;
import allocgrade.meter.Meter;
import allocgrade.sandbox.hooks.Guard;
import allocgrade.sandbox.rewrite.Program;
import allocgrade.spi.Allocator;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import org.jspecify.annotations.Nullable;

/** A hand-in's allocator class, rewritten and in a class loader of its own. */
public final class SandboxedSubject implements LoadedSubject {
  private final Program program;
  private final Guard guard;
  private @Nullable StudentLoader loader;
  private @Nullable Constructor<?> constructor;

  SandboxedSubject(Program program) {
    this.program = program;
    this.guard = new Guard(program.sources(), program.scopes());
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
      constructor = null;
    }
    guard.beginRun(loader);
    try {
      guard.statics().ensureClass(program.allocatorScope());
      Allocator instance = (Allocator) constructorIn(loader).newInstance();
      guard.exhaustion().suspect(instance);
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
  public @Nullable SourceLocation returnSite(String spiMethod) {
    return guard.returnSite(spiMethod);
  }

  @Override
  public Finding explain(Throwable thrown) {
    return new ExceptionFindings(guard).explain(thrown);
  }

  @Override
  public long sideStateBytes(Allocator instance) {
    return SideState.bytes(instance, guard.statics().fieldsInUse());
  }

  @Override
  public String output() {
    return guard.console().text();
  }

  @Override
  public void suspendOutput() {
    guard.console().suspend();
  }

  /** Undoes {@link #suspendOutput}. */
  public void resumeOutput() {
    guard.console().resume();
  }

  @Override
  public boolean taintedJvm() {
    return guard.exhaustion().happened();
  }
}
