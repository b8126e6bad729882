package allocgrade.c.runtime;

import allocgrade.finding.Rule;
import allocgrade.finding.SourceLocation;
import allocgrade.meter.LowLevelMemory;
import allocgrade.meter.Meter;
import allocgrade.meter.Violation;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The state of one hand-in's program. Translated code is handed it with every call, and reaches
 * each public field by the name of its class.
 */
public final class Instance {
  private static final Pattern HEAP_FUNCTIONS =
      Pattern.compile(
          "malloc|calloc|realloc|free|aligned_alloc|posix_memalign|memalign|strdup|s?brk|m(un)?map");

  /** The names that clang and wasm-ld give to what stands in for a call with the wrong types. */
  private static final Pattern MISMATCH =
      Pattern.compile("signature_mismatch:(.*)|(?:\\.L)?(.*)_bitcast_invalid.*");

  public final Meter meter = new Meter();
  public final Output output = new Output();
  public final Choices choices = new Choices();
  public final AddressSpace addressSpace;
  public final Bytes bytes;
  public final Printing printing;
  public final Calculations calculations;
  public final Services services;

  private final Image image;
  private int lastReturn;

  public Instance(Image image) {
    this.image = image;
    addressSpace = new AddressSpace(image.layout(), meter);
    bytes = new Bytes(addressSpace, meter);
    printing = new Printing(addressSpace, meter, output);
    calculations = new Calculations(addressSpace);
    services = new Services(addressSpace, meter, choices);
  }

  /** Forgets all that earlier runs did, bar what they printed. */
  public void beginRun(LowLevelMemory memory) {
    addressSpace.reset(memory);
    calculations.srand(1);
  }

  /** Counts a call of a function that may recurse. */
  public void enter(int function) {
    meter.enter(1, function + 1);
  }

  /** Undoes {@link #enter}. */
  public void leave() {
    meter.unwindTo(meter.depth() - 1);
  }

  /** One of the student's functions that the adapter calls is about to return from this line. */
  public void noteReturn(int function, int line) {
    lastReturn = function << Character.SIZE | line;
  }

  /** Starts a call of the SPI. The one before may have been cut short. */
  public void beginCall() {
    addressSpace.moveStackPointer(image.layout().stackTop());
    lastReturn = 0;
  }

  /** Returns this call's latest {@link #noteReturn} as a number; 0 if there is none. */
  public int lastReturn() {
    return lastReturn;
  }

  /** Returns the line that a number from {@link #lastReturn} stands for. */
  public @Nullable SourceLocation returnSite(int noted) {
    int line = noted & Character.MAX_VALUE;
    return line == 0
        ? null
        : new SourceLocation(image.routines().get(noted >>> Character.SIZE).path(), line);
  }

  /** A function was called that neither the program nor the library defines. */
  public Violation missing(int function) {
    String name = image.routines().get(function).name();
    if (image.assigned().contains(name)) {
      return meter.trip(CRules.notImplemented(name), null);
    }
    Rule rule = HEAP_FUNCTIONS.matcher(name).matches() ? CRules.OWN_HEAP_ONLY : CRules.LIBRARY_ONLY;
    return meter.trip(
        rule.broken("Your code calls the C library's " + name + ".", "no such call", name), null);
  }

  /** A function reached a place that the compiler marked as impossible. */
  public Violation trapped(int function) {
    Matcher mismatch = MISMATCH.matcher(image.routines().get(function).name());
    if (mismatch.matches()) {
      String callee = Objects.requireNonNullElse(mismatch.group(1), mismatch.group(2));
      return meter.trip(
          CRules.CALL_AS_DEFINED.broken(
              callee + " is called with other types than it takes or returns.",
              "the same types in the call and the definition",
              "different types"),
          null);
    }
    return meter.trip(
        CRules.ASSERTIONS_HOLD.broken(
            "Your code reached a trap, or a place that it marks as unreachable.",
            "a normal return",
            "a trap"),
        null);
  }

  /** A function pointer was called that stands for no function of the call's types. */
  public Violation calledNoFunction() {
    return meter.trip(
        CRules.CALL_AS_DEFINED.broken(
            "This line calls a function pointer that is NULL, wild, or of other types.",
            "a pointer to a function of these types",
            "no such function"),
        null);
  }
}
