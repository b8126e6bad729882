package allocgrade.compile;

import allocgrade.intake.SourceFile;
import allocgrade.plan.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds hand-ins, one at a time. Between them it keeps only what it has read of the JDK, so keep
 * one for as long as you can. Call it on a thread with a stack of several megabytes.
 */
public final class Builder {
  private final Map<Integer, Javac> compilers = new HashMap<>();

  /**
   * Builds the plan's allocator from the sources.
   *
   * @throws HarnessException if this JDK cannot compile for the plan's Java release
   * @throws VirtualMachineError if the sources exhaust the compiler's stack or heap
   */
  public Build build(List<SourceFile> sources, Plan plan) {
    Javac javac = compilers.computeIfAbsent(plan.javaRelease(), Javac::new);
    List<String> repairs = new ArrayList<>();
    List<Outline> outlines = SpiCopies.remove(javac.outline(sources), javac, repairs);
    Catalogue catalogue = new Catalogue(outlines, plan.starterTexts());
    Shortlist shortlist = new Shortlist(catalogue, plan.allocatorClass());
    repairs.addAll(shortlist.repairs());
    if (shortlist.candidates().isEmpty()) {
      return Build.blocked(shortlist.whyNone(), repairs);
    }
    return new Selection(javac, catalogue, repairs).build(shortlist.candidates());
  }
}
