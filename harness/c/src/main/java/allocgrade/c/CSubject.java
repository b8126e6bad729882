package allocgrade.c;

import static java.util.Objects.requireNonNull;

import allocgrade.c.compile.Builder;
import allocgrade.c.runtime.CRules;
import allocgrade.c.runtime.Choices;
import allocgrade.c.runtime.Entries;
import allocgrade.c.runtime.Image;
import allocgrade.c.runtime.Instance;
import allocgrade.finding.Call;
import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.SourceLocation;
import allocgrade.io.HarnessException;
import allocgrade.language.Build;
import allocgrade.language.LoadedSubject;
import allocgrade.meter.Meter;
import allocgrade.meter.SideState;
import allocgrade.meter.Violation;
import allocgrade.spi.Allocator;
import allocgrade.wire.Wire;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A translated hand-in, in a class loader of its own. It needs no compiler and no files. */
public final class CSubject implements LoadedSubject {
  /** The entry among a build's classes that tells which of its edits is made, if one is. */
  static final String SELECTED = "/selected";

  private final Image image;
  private final Instance instance;
  private final Entries entries;
  private final SourceMap sources;
  private @Nullable CAllocator current;
  private boolean stackExhausted;

  /** Loads a runnable build, and runs none of its code. */
  public CSubject(Build build) {
    this(
        Wire.decode(requireNonNull(build.classes().get(Builder.IMAGE)), Image.class),
        new ProgramLoader(build.classes()).entries());
    byte[] selected = build.classes().get(SELECTED);
    if (selected != null) {
      choices().select(Wire.decode(selected, Choices.Selection.class));
    }
  }

  private CSubject(Image image, Entries entries) {
    this.image = image;
    this.entries = entries;
    instance = new Instance(image);
    sources = new SourceMap(image.routines());
  }

  /** Returns the same program with a state of its own. */
  CSubject copy() {
    return new CSubject(image, entries);
  }

  Choices choices() {
    return instance.choices;
  }

  @Override
  public Meter meter() {
    return instance.meter;
  }

  /** The globals are reset by {@code init}, so only the latest instance may be used. */
  @Override
  public Allocator newInstance() {
    current = new CAllocator(image, instance, entries);
    return current;
  }

  @Override
  public List<Call> calls(Throwable thrown) {
    return sources.calls(thrown.getStackTrace());
  }

  @Override
  public @Nullable SourceLocation locate(Throwable thrown) {
    if (thrown instanceof Violation violation) {
      Finding finding = violation.finding();
      if (finding.location() != null) {
        return finding.location();
      }
      if (finding.rule().equals(Meter.UNWIND) || finding.rule().equals(CRules.STACK_FITS)) {
        return sources.recursiveCall(thrown.getStackTrace());
      }
      if (finding.kind() == FindingKind.STEP_LIMIT) {
        return locate(thrown.getStackTrace());
      }
    }
    List<Call> calls = calls(thrown);
    if (!calls.isEmpty()) {
      return calls.get(0).location();
    }
    // The adapter objects to what the student's function has just answered.
    return instance.returnSite(instance.lastReturn());
  }

  @Override
  public @Nullable SourceLocation locate(StackTraceElement[] frames) {
    return sources.innermostLoop(frames);
  }

  @Override
  public @Nullable SourceLocation returnSite(String spiMethod) {
    return current == null ? null : current.returnSite(spiMethod);
  }

  /** Translated code throws only these three. Anything else is a fault of ours. */
  @Override
  public Finding explain(Throwable thrown) {
    if (thrown instanceof Violation violation) {
      return violation.finding().at(locate(thrown));
    }
    if (thrown instanceof ArithmeticException) {
      return CRules.NO_DIVISION_BY_ZERO
          .broken("This line divides by zero.", "a divisor that is not 0", "0")
          .at(locate(thrown));
    }
    if (thrown instanceof StackOverflowError) {
      stackExhausted = true;
      meter().discardCall();
      return CRules.stackOverflow().at(sources.recursiveCall(thrown.getStackTrace()));
    }
    throw new HarnessException("a translated C program failed: " + thrown, thrown);
  }

  /** Returns the student's globals. Constants, and variables that are never used, are free. */
  @Override
  public SideState sideState(Allocator allocator) {
    return image.globals();
  }

  @Override
  public String output() {
    return instance.output.text();
  }

  @Override
  public void suspendOutput() {
    instance.output.suspend();
  }

  @Override
  public boolean taintedJvm() {
    return stackExhausted;
  }
}
