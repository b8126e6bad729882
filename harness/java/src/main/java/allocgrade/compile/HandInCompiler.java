package allocgrade.compile;

import allocgrade.compile.choose.Candidates;
import allocgrade.compile.choose.Selection;
import allocgrade.compile.choose.SpiCopies;
import allocgrade.compile.choose.TypeIndex;
import allocgrade.compile.javac.Javac;
import allocgrade.compile.source.Outline;
import allocgrade.intake.SourceFile;
import allocgrade.language.Build;
import allocgrade.plan.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds hand-ins, one at a time. Between them it keeps only what it has read of the JDK, so keep
 * one for as long as you can. Call it on a thread with a stack of several megabytes.
 */
public final class HandInCompiler {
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
    TypeIndex typeIndex = new TypeIndex(outlines, plan.starterTexts());
    Candidates found = new Candidates(typeIndex, plan.allocatorClass());
    repairs.addAll(found.repairs());
    if (found.candidates().isEmpty()) {
      return Build.blocked(found.whyNone(), repairs);
    }
    return new Selection(javac, typeIndex, repairs).build(found.candidates());
  }
}
