package allocgrade.java;

import allocgrade.compile.HandInCompiler;
import allocgrade.intake.SourceFile;
import allocgrade.language.Build;
import allocgrade.language.Language;
import allocgrade.language.LoadedSubject;
import allocgrade.plan.Plan;
import allocgrade.sandbox.Sandbox;
import java.util.List;

/** Java hand-ins. It keeps a warm compiler, so keep one instance for as long as you can. */
public final class JavaLanguage implements Language {
  private final HandInCompiler compiler = new HandInCompiler();

  @Override
  public Build compile(List<SourceFile> sources, Plan plan) {
    return compiler.build(sources, plan);
  }

  @Override
  public LoadedSubject load(Build build) {
    return Sandbox.load(build.classes(), build.sourcePaths(), build.facts().allocatorClass());
  }
}
