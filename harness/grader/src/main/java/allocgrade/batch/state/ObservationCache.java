package allocgrade.batch.state;

import allocgrade.intake.SourceFile;
import allocgrade.observe.Observations;
import allocgrade.plan.Plan;
import allocgrade.wire.StateFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Observations by the sources, plan and build that gave them. Thread-safe. */
public final class ObservationCache {
  private final Path folder;
  private final String context;
  private final Map<String, Object> locksByKey = new ConcurrentHashMap<>();
  private final AtomicInteger misses = new AtomicInteger();

  public ObservationCache(Path folder, String build, Plan plan) {
    this.folder = folder;
    this.context = new Digest().add(build).add(plan).hex();
  }

  /**
   * Returns what is stored for the sources, or observes and stores it. Of identical hand-ins that
   * arrive together, one is run and the others wait. Nothing is stored if observing throws.
   */
  public Observations get(List<SourceFile> sources, Supplier<Observations> observe) {
    Digest digest = new Digest().add(context);
    sources.forEach(digest::add);
    String key = digest.hex();
    synchronized (locksByKey.computeIfAbsent(key, absent -> new Object())) {
      Path file = folder.resolve(key);
      Optional<Observations> stored = StateFiles.read(file, Observations.class);
      if (stored.isPresent()) {
        return stored.get();
      }
      misses.incrementAndGet();
      Observations fresh = observe.get();
      StateFiles.write(file, fresh);
      return fresh;
    }
  }

  /** Returns how many times observing was called for. */
  public int misses() {
    return misses.get();
  }
}
