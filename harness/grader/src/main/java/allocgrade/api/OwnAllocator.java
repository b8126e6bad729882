package allocgrade.api;

import static java.util.Objects.requireNonNull;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;
import allocgrade.finding.SourceLocation;
import allocgrade.meter.Meter;
import allocgrade.meter.Subject;
import allocgrade.spi.Allocator;
import java.lang.reflect.Constructor;
import org.jspecify.annotations.Nullable;

/** An allocator instance from the caller's own class loader, as the subject of a replay. */
final class OwnAllocator implements Subject {
  private static final Rule DO_NOT_THROW =
      new Rule(
          FindingKind.EXCEPTION,
          "An allocator must not throw; it refuses with NO_MEMORY.",
          "Put a breakpoint on the line shown, and run the test in the debugger.");

  private final Allocator allocator;
  private final Meter meter = new Meter();
  private boolean isUnused = true;

  OwnAllocator(Allocator allocator) {
    this.allocator = allocator;
  }

  @Override
  public Meter meter() {
    return meter;
  }

  /** Tells whether there can be further runs, each on a new instance. */
  boolean canBeMadeAgain() {
    return constructor() != null;
  }

  @Override
  public Allocator newInstance() throws ReflectiveOperationException {
    if (isUnused) {
      isUnused = false;
      return allocator;
    }
    return requireNonNull(constructor()).newInstance();
  }

  private @Nullable Constructor<? extends Allocator> constructor() {
    try {
      Constructor<? extends Allocator> constructor = allocator.getClass().getDeclaredConstructor();
      return constructor.trySetAccessible() ? constructor : null;
    } catch (NoSuchMethodException needsArguments) {
      return null;
    }
  }

  @Override
  public @Nullable SourceLocation locate(Throwable thrown) {
    String ownPackage = allocator.getClass().getPackageName();
    for (StackTraceElement frame : thrown.getStackTrace()) {
      String name = frame.getClassName();
      if (name.substring(0, Math.max(0, name.lastIndexOf('.'))).equals(ownPackage)
          && frame.getFileName() != null) {
        return new SourceLocation(frame.getFileName(), frame.getLineNumber());
      }
    }
    return null;
  }

  @Override
  public @Nullable SourceLocation returnSite(String spiMethod) {
    return null;
  }

  @Override
  public Finding explain(Throwable thrown) {
    return DO_NOT_THROW
        .broken(
            meter.method() + " threw " + thrown + ".",
            "no exception",
            thrown.getClass().getSimpleName())
        .at(locate(thrown));
  }
}
