package allocgrade.similar;

import allocgrade.intake.SourceFile;
import allocgrade.observe.Accesses;
import allocgrade.observe.RunRecord;
import allocgrade.score.Result;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;

/**
 * All that comparing needs of one hand-in: about two kilobytes.
 *
 * @param text a hash of the graded files as they were typed
 * @param code a hash of them that names, comments, layout and the order of members do not change
 * @param ownFragments how many different fragments it has that the starter lacks
 * @param sample the hashes of one in four of those, sorted, four bytes each
 * @param accesses of all runs; none if they are so plain that any solution could make them
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Fingerprint(
    List<String> compiledPaths,
    long text,
    long code,
    int ownFragments,
    byte[] sample,
    Accesses accesses) {
  static final int SAMPLING = 4;

  private static final int MAX_SAMPLE = 4096;
  private static final int MIN_ACCESSES = 1000;

  /** Writing a header and reading it back takes fewer. It takes a search, a split or a merge. */
  private static final int MIN_ACCESSES_PER_OPERATION = 4;

  public static Fingerprint of(Result result, OwnCode own) {
    List<String> compiled = result.observations().build().compiledPaths();
    List<RunRecord> runs = result.observations().runs();
    long count = 0;
    long digest = 0;
    double operations = 0;
    for (RunRecord run : runs) {
      count += run.accesses().count();
      digest = 31 * digest + run.accesses().digest();
      operations += run.measures().getOrDefault("operations", 0.0);
    }
    return of(result.sources(), compiled, new Accesses(count, digest), (long) operations, own);
  }

  static Fingerprint of(
      List<SourceFile> sources,
      List<String> compiled,
      Accesses accesses,
      long operations,
      OwnCode own) {
    List<Member> members = OwnCode.members(sources, compiled);
    boolean plain =
        accesses.count() < Math.max(MIN_ACCESSES, MIN_ACCESSES_PER_OPERATION * operations);
    int[] fragments = members.stream().flatMapToInt(own::fragments).sorted().distinct().toArray();
    int[] sample =
        IntStream.of(fragments).filter(hash -> hash % SAMPLING == 0).limit(MAX_SAMPLE).toArray();
    ByteBuffer bytes = ByteBuffer.allocate(sample.length * Integer.BYTES);
    bytes.asIntBuffer().put(sample);
    return new Fingerprint(
        compiled,
        members.stream().map(Member::file).distinct().mapToLong(f -> f.text().hashCode()).sum(),
        members.stream().mapToLong(Member::hash).sum(),
        fragments.length,
        bytes.array(),
        plain ? Accesses.NONE : accesses);
  }

  int[] sampledFragments() {
    int[] fragments = new int[sample.length / Integer.BYTES];
    ByteBuffer.wrap(sample).asIntBuffer().get(fragments);
    return fragments;
  }
}
