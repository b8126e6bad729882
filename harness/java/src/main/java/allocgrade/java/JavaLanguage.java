package allocgrade.java;

import static java.util.Objects.requireNonNull;

import allocgrade.compile.choose.Candidates;
import allocgrade.compile.choose.SpiCopies;
import allocgrade.compile.choose.TypeIndex;
import allocgrade.compile.javac.Javac;
import allocgrade.compile.message.Blockers;
import allocgrade.compile.message.RepairNotes;
import allocgrade.compile.source.DeclaredType;
import allocgrade.compile.source.Outline;
import allocgrade.edit.BytecodeEdits;
import allocgrade.intake.SourceFile;
import allocgrade.language.Build;
import allocgrade.language.EditableCode;
import allocgrade.language.Language;
import allocgrade.plan.Plan;
import allocgrade.sandbox.Sandbox;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Java hand-ins. Between them it keeps only what its compiler has read of the JDK, so keep one
 * instance for as long as you can.
 */
public final class JavaLanguage implements Language {
  private static final int MAX_CANDIDATES_TRIED = 8;

  private final Map<Integer, Javac> compilers = new HashMap<>();

  /** Builds the only candidate, or the only one that compiles. */
  @Override
  public Build compile(List<SourceFile> sources, Plan plan) {
    Javac javac = compilers.computeIfAbsent(plan.javaRelease(), Javac::new);
    List<String> repairs = new ArrayList<>();
    List<Outline> files = SpiCopies.remove(javac.outline(sources), javac, repairs);
    TypeIndex types = new TypeIndex(files, plan.starterTexts());
    Candidates found = new Candidates(types, plan.allocatorClass());
    List<DeclaredType> candidates = found.choose(repairs);
    if (candidates.isEmpty()) {
      return Build.blocked(found.whyNone(), repairs);
    }
    if (candidates.size() > MAX_CANDIDATES_TRIED) {
      return Build.blocked(List.of(Blockers.several(candidates)), repairs);
    }

    Map<DeclaredType, Build> builds = new HashMap<>();
    candidates.forEach(one -> builds.put(one, javac.compile(one, types.sourcesFor(one))));
    List<DeclaredType> sound =
        candidates.stream().filter(one -> requireNonNull(builds.get(one)).runnable()).toList();
    if (sound.size() > 1) {
      return Build.blocked(List.of(Blockers.several(sound)), repairs);
    }
    Build build = requireNonNull(builds.get((sound.isEmpty() ? candidates : sound).get(0)));
    if (build.runnable()) {
      candidates.stream()
          .filter(one -> !sound.contains(one))
          .forEach(one -> repairs.add(RepairNotes.passedOver(one, "it does not compile")));
      repairs.addAll(RepairNotes.of(build.facts().compiledPaths(), files));
    }
    return build.withRepairs(repairs);
  }

  @Override
  public Sandbox load(Build build) {
    return new Sandbox(build.classes(), build.sourcePaths(), build.facts().allocatorClass());
  }

  @Override
  public Optional<EditableCode> editable(Build build, List<SourceFile> sources) {
    return Optional.of(new BytecodeEdits(build, sources, Sandbox::ofCopy));
  }
}
