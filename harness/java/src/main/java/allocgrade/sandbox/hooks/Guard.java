package allocgrade.sandbox.hooks;

import allocgrade.finding.SourceLocation;
import allocgrade.meter.Meter;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that the hooks know about one hand-in. Student code can neither name nor obtain it. */
public final class Guard {
  /** The SPI's methods. Rewritten code refers to one by its position. */
  public static final List<String> SPI_METHODS =
      List.of(
          "init",
          "allocate",
          "free",
          "reallocate",
          "isAllocated",
          "holes",
          "countFragments",
          "usePolicy");

  /** Throwing takes far longer than a step, and a loop of throws must still end by the budget. */
  private static final int WORK_PER_CATCH = 20;

  private final Meter meter = new Meter();
  private final SourceMap sources;
  private final Statics statics;
  private final Console console = new Console(this);
  private final JvmExhaustion exhaustion = new JvmExhaustion(this);
  private final int[] returnSites = new int[SPI_METHODS.size()];
  private Allocations allocations = new Allocations(meter, exhaustion);
  private Throwables throwables = new Throwables();
  private Hashes hashes = new Hashes();
  private FixedRandom random = new FixedRandom();
  private Clocks clocks = new Clocks();
  private Callbacks callbacks = new Callbacks();
  private final Set<String> interned = new LinkedHashSet<>();
  private boolean mayHaveGrown;

  public Guard(SourceMap sources, List<StaticScope> scopes) {
    this.sources = sources;
    this.statics = new Statics(scopes);
  }

  /** Forgets all that earlier runs did, bar what they printed. */
  public void beginRun(ClassLoader loader) {
    statics.reset(loader);
    exhaustion.watch(null);
    Arrays.fill(returnSites, 0);
    allocations = new Allocations(meter, exhaustion);
    throwables = new Throwables();
    hashes = new Hashes();
    random = new FixedRandom();
    clocks = new Clocks();
    callbacks = new Callbacks();
    interned.clear();
    mayHaveGrown = true;
  }

  /** Hook: what comes next may make an object, and so add to the side state. */
  public static void growing(Guard guard) {
    guard.mayHaveGrown = true;
  }

  /** Tells whether the side state may have grown since this was last asked. */
  public boolean takeGrowth() {
    boolean grown = mayHaveGrown;
    mayHaveGrown = false;
    return grown;
  }

  /** Returns the strings that this run has put into the JVM's own table. */
  public Set<String> interned() {
    return interned;
  }

  Callbacks callbacks() {
    return callbacks;
  }

  /** Hook: an SPI method is about to return at a site that the source map numbered. */
  public void returning(int spiMethod, int site) {
    returnSites[spiMethod] = site;
  }

  /** Hook: a handler is about to run. It does not if a rule was broken or the JVM gave out. */
  public static void caught(Throwable thrown, Guard guard) {
    if (guard.exhaustion.explains(thrown)) {
      throw guard.meter.trip(guard.exhaustion.finding(thrown), null);
    }
    guard.meter.burn(WORK_PER_CATCH);
  }

  /** Returns where the SPI method last returned, or else where it starts. */
  public @Nullable SourceLocation returnSite(String spiMethod) {
    int index = SPI_METHODS.indexOf(spiMethod);
    return index < 0 || returnSites[index] == 0
        ? sources.start(spiMethod)
        : sources.site(returnSites[index]);
  }

  public Meter meter() {
    return meter;
  }

  public SourceMap sources() {
    return sources;
  }

  public Statics statics() {
    return statics;
  }

  public Console console() {
    return console;
  }

  public JvmExhaustion exhaustion() {
    return exhaustion;
  }

  public Throwables throwables() {
    return throwables;
  }

  Allocations allocations() {
    return allocations;
  }

  Hashes hashes() {
    return hashes;
  }

  FixedRandom random() {
    return random;
  }

  Clocks clocks() {
    return clocks;
  }
}
