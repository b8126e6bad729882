package allocgrade.c.runtime;

import allocgrade.meter.Meter;
import allocgrade.spi.Hole;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The functions that {@code allocgrade.h} provides, and those of libc that ask the system. */
@SuppressWarnings("DoNotCallSuggester") // Only translated code calls them.
public final class Services {
  private static final int PAGE_BYTES = 4096;
  private static final int MAX_TEXT_CHARS = 300;

  private final AddressSpace space;
  private final Meter meter;
  private final Choices choices;
  private List<Hole> holes = new ArrayList<>();

  Services(AddressSpace space, Meter meter, Choices choices) {
    this.choices = choices;
    this.space = space;
    this.meter = meter;
  }

  public long allocgradeSbrk(long bytes) {
    return space.extendHeap(bytes);
  }

  public void allocgradeHole(long start, long size) {
    meter.burn(1);
    if (holes.size() <= space.memory().size()) {
      holes.add(new Hole(clamped(start - space.heapBase()), clamped(size)));
    }
  }

  /** Returns the holes that were reported since the last call of this method. */
  public List<Hole> takeHoles() {
    List<Hole> taken = holes;
    holes = new ArrayList<>();
    return taken;
  }

  public int allocgradeChoice(int site) {
    return choices.at(site);
  }

  public void allocgradeFail(long message) {
    throw meter.trip(CRules.ASSERTIONS_HOLD.broken(text(message), "success", "a failure"), null);
  }

  public int allocgradeModuleCount() {
    return space.memory().moduleCount();
  }

  public int allocgradeBanksPerModule() {
    return space.memory().banksPerModule();
  }

  public int allocgradeBankSize() {
    return space.memory().bankSize();
  }

  public int allocgradeIsActive(int bank) {
    return space.memory().isActive(bank) ? 1 : 0;
  }

  public void allocgradeActivate(int bank) {
    space.memory().activate(bank);
  }

  public void allocgradeDeactivate(int bank) {
    space.memory().deactivate(bank);
  }

  public void assertFail(long expression) {
    throw meter.trip(
        CRules.ASSERTIONS_HOLD.broken(
            "assert(" + text(expression) + ") failed.", "a true assertion", "a false one"),
        null);
  }

  public void abort() {
    throw meter.trip(
        CRules.ASSERTIONS_HOLD.broken("Your code called abort().", "a normal return", "abort"),
        null);
  }

  public void exit(int status) {
    throw meter.trip(
        CRules.NO_EXIT.broken("Your code called exit(" + status + ").", "a normal return", "exit"),
        null);
  }

  public int getpagesize() {
    return PAGE_BYTES;
  }

  /** Time stands still, so that every run is the same. */
  public long time() {
    return 0;
  }

  public long clock() {
    return 0;
  }

  private String text(long address) {
    return Output.decoded(
        Objects.requireNonNullElse(space.own().text(address, MAX_TEXT_CHARS), ""));
  }

  private static int clamped(long value) {
    return (int) Math.max(Integer.MIN_VALUE, Math.min(value, Integer.MAX_VALUE));
  }
}
