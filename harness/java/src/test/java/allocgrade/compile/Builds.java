package allocgrade.compile;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.finding.Finding;
import allocgrade.intake.SourceFile;
import allocgrade.java.JavaLanguage;
import allocgrade.language.Build;
import allocgrade.plan.Plan;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Builds on one warm compiler, with a stack like a worker's. */
final class Builds {
  private static final JavaLanguage BUILDER = new JavaLanguage();

  private Builds() {}

  static Build build(SourceFile... sources) {
    return build(Sources.plan(17, "", List.of()), sources);
  }

  static synchronized Build build(Plan plan, SourceFile... sources) {
    return CompletableFuture.supplyAsync(
            () -> BUILDER.compile(List.of(sources), plan),
            task -> new Thread(null, task, "compiler", 64 << 20).start())
        .join();
  }

  static Finding onlyBlocker(SourceFile... sources) {
    List<Finding> blockers = build(sources).blockers();
    assertThat(blockers).hasSize(1);
    return blockers.get(0);
  }
}
