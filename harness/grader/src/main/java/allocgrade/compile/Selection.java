package allocgrade.compile;

import allocgrade.observe.BuildFacts;
import java.util.ArrayList;
import java.util.List;

/** Settles on one of the shortlisted classes: the only one, or the only one that compiles. */
final class Selection {
  private static final int MOST_TRIED = 8;

  private final Javac javac;
  private final Catalogue catalogue;
  private final List<String> repairs;

  Selection(Javac javac, Catalogue catalogue, List<String> repairs) {
    this.javac = javac;
    this.catalogue = catalogue;
    this.repairs = new ArrayList<>(repairs);
  }

  Build build(List<Declared> candidates) {
    if (candidates.size() > MOST_TRIED) {
      return Build.blocked(List.of(Blockers.several(candidates)), repairs);
    }
    List<Compilation> tried =
        candidates.stream().map(one -> javac.compile(one, catalogue.sourcesFor(one))).toList();
    List<Compilation> sound = tried.stream().filter(one -> one.blockers().isEmpty()).toList();
    if (sound.isEmpty()) {
      return Build.blocked(tried.get(0).blockers(), repairs);
    }
    if (sound.size() > 1) {
      List<Declared> rivals = sound.stream().map(Compilation::allocator).toList();
      return Build.blocked(List.of(Blockers.several(rivals)), repairs);
    }
    Compilation chosen = sound.get(0);
    for (Compilation other : tried) {
      if (!other.blockers().isEmpty()) {
        repairs.add("Passed over " + other.allocator().describe() + ": it does not compile.");
      }
    }
    return finish(chosen);
  }

  private Build finish(Compilation chosen) {
    repairs.addAll(Repairs.of(chosen, catalogue.outlines()));
    BuildFacts facts =
        new BuildFacts(
            chosen.allocator().type().binaryName(),
            chosen.used().stream().map(Outline::path).toList(),
            repairs,
            chosen.warnings(),
            chosen.used().stream().flatMap(outline -> outline.methods().stream()).toList());
    return new Build(List.of(), facts, chosen.classes(), chosen.sourcePaths());
  }
}
