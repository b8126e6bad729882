package allocgrade.batch;

import allocgrade.batch.state.Digest;
import allocgrade.observe.RunRecord;
import allocgrade.report.Drawn;
import allocgrade.score.Result;
import allocgrade.wire.StateFiles;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;

/** Keeps what was {@link Drawn} for each report, for when only weights or marks change. */
record KeptDrawings(GradedFolder out) {
  private record Stored(String observed, Map<String, String> parts) {}

  /**
   * Lets a result's files be written from what is kept, and keeps what that adds.
   *
   * @param code a digest of the build, the plan and the sources
   */
  <T> T use(Result result, String code, Function<Drawn, T> write) {
    String observed = digest(result, code);
    Path file = out.state().resolve("drawn").resolve(result.student().id());
    Map<String, String> earlier =
        StateFiles.read(file, Stored.class)
            .filter(stored -> stored.observed().equals(observed))
            .map(Stored::parts)
            .orElse(Map.of());
    Drawn drawn = new Drawn(earlier);
    T written = write.apply(drawn);
    if (drawn.parts().size() > earlier.size()) {
      StateFiles.write(file, new Stored(observed, drawn.parts()));
    }
    return written;
  }

  /** The same code can run differently, but only if the clock stops it. Its accesses show that. */
  private static String digest(Result result, String code) {
    long accesses = 0;
    for (RunRecord run : result.observations().runs()) {
      accesses = 31 * accesses + run.accesses().digest() + 1;
    }
    return new Digest().add(code + " " + accesses).hex();
  }
}
