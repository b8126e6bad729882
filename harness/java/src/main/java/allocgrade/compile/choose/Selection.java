package allocgrade.compile.choose;

import allocgrade.compile.javac.Javac;
import allocgrade.compile.message.Blockers;
import allocgrade.compile.message.RepairNotes;
import allocgrade.compile.source.Compilation;
import allocgrade.compile.source.DeclaredType;
import allocgrade.compile.source.Outline;
import allocgrade.language.Build;
import allocgrade.observe.BuildFacts;
import java.util.ArrayList;
import java.util.List;

/** Settles on one of the candidates: the only one, or the only one that compiles. */
public final class Selection {
  private static final int MAX_TRIED = 8;

  private final Javac javac;
  private final TypeIndex typeIndex;
  private final List<String> repairs;

  public Selection(Javac javac, TypeIndex typeIndex, List<String> repairs) {
    this.javac = javac;
    this.typeIndex = typeIndex;
    this.repairs = new ArrayList<>(repairs);
  }

  public Build build(List<DeclaredType> candidates) {
    if (candidates.size() > MAX_TRIED) {
      return Build.blocked(List.of(Blockers.several(candidates)), repairs);
    }
    List<Compilation> tried =
        candidates.stream().map(one -> javac.compile(one, typeIndex.sourcesFor(one))).toList();
    List<Compilation> sound = tried.stream().filter(one -> one.blockers().isEmpty()).toList();
    if (sound.isEmpty()) {
      return Build.blocked(tried.get(0).blockers(), repairs);
    }
    if (sound.size() > 1) {
      List<DeclaredType> rivals = sound.stream().map(Compilation::allocator).toList();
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
    repairs.addAll(RepairNotes.of(chosen, typeIndex.outlines()));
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
