package allocgrade.run;

import allocgrade.finding.HeapPicture;
import allocgrade.machine.AccessListener;
import allocgrade.observe.Profile;
import allocgrade.observe.Sample;
import allocgrade.plan.Probe;
import allocgrade.spi.Hole;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps what a run shows besides its measures: a timeline, hole maps and pictures, all bounded. */
public final class Recorder {
  private static final int MAX_PICTURES = 24;
  private static final int PICTURES_OF_A_LONG_RUN = 8;
  private static final int MAX_OPERATIONS_PICTURED = 100_000;
  private static final int MAX_HOLES_KEPT = 2_000_000;

  /** What is kept. */
  public enum Keep {
    TIMELINE,
    HOLE_MAPS,
    /** Pictures spread over the whole run. */
    OVERVIEW,
    /** Pictures of the last operations of a replay. */
    ENDING,
    /** The block that each operation was granted. */
    GRANTS,
    /** Where the bytes and the steps went. */
    PROFILE
  }

  private final Set<Keep> keep;

  private final Map<Integer, Block> grants = new HashMap<>();
  private final List<List<Integer>> holeMaps = new ArrayList<>();
  private final List<HeapPicture> pictures = new ArrayList<>();
  private @Nullable Timeline timeline;
  private @Nullable Profiler profiler;
  private @Nullable Profile profile;
  private @Nullable AccessListener accesses;
  private @Nullable Throwable thrown;
  private long maxWorkPerCall = Long.MAX_VALUE;
  private boolean verdictOnly;
  private long holesKept;
  private int firstPictured;
  private int pictureStride = 1;
  private int nextPictured;

  public Recorder(Keep... kinds) {
    keep = EnumSet.noneOf(Keep.class);
    Collections.addAll(keep, kinds);

    restart();
  }

  /** Returns a recorder for what a probe asks. */
  public static Recorder of(Probe.Detail detail) {
    return switch (detail) {
      case NONE -> new Recorder();
      case TIMELINE -> new Recorder(Keep.TIMELINE);
      case REPLAY -> new Recorder(Keep.TIMELINE, Keep.HOLE_MAPS, Keep.OVERVIEW);
    };
  }

  /** Also keeps a profile. */
  public Recorder profiling() {
    keep.add(Keep.PROFILE);
    return this;
  }

  /** Waits for no call longer than this much work, as in a search among code that may loop. */
  public Recorder waitingAtMost(long work) {
    maxWorkPerCall = work;
    return this;
  }

  /** Leaves out the measures, and the lines of faults, for thousands of runs that need neither. */
  public Recorder verdictOnly() {
    verdictOnly = true;
    return this;
  }

  boolean isVerdictOnly() {
    return verdictOnly;
  }

  /** Also passes on every access. */
  public Recorder telling(AccessListener listener) {
    accesses = listener;
    return this;
  }

  /** Returns what the allocator threw, or a violation that unwound it, if that ended the run. */
  public @Nullable Throwable thrown() {
    return thrown;
  }

  @Nullable Profile profile() {
    return profile;
  }

  /** Returns the block that the operation at this index, from 0, was granted. */
  public @Nullable Block grant(int index) {
    return grants.get(index + 1);
  }

  public List<HeapPicture> pictures() {
    return pictures;
  }

  List<Sample> timeline() {
    return timeline == null ? List.of() : timeline.samples();
  }

  List<List<Integer>> holeMaps() {
    return holeMaps;
  }

  void restart() {
    timeline = keep.contains(Keep.TIMELINE) ? new Timeline() : null;
    nextPictured = drawsPictures() ? 0 : -1;
    holeMaps.clear();
    pictures.clear();
    grants.clear();
  }

  /** Learns how long the run will be, so as to spread its samples and pictures. */
  void expect(int operations) {
    if (timeline != null) {
      timeline.expect(operations);
    }
    if (operations > MAX_PICTURES && drawsPictures()) {
      if (keep.contains(Keep.ENDING)) {
        firstPictured = operations - MAX_PICTURES;
      } else {
        pictureStride =
            operations > MAX_OPERATIONS_PICTURED ? operations : operations / PICTURES_OF_A_LONG_RUN;
        firstPictured = pictureStride;
      }
      pictures.clear();
      nextPictured = firstPictured;
    }
  }

  void holeMap(List<Hole> holes) {
    if (keep.contains(Keep.HOLE_MAPS) && (holesKept += holes.size() + 1) <= MAX_HOLES_KEPT) {
      holeMaps.add(holes.stream().map(Hole::size).toList());
    }
  }

  /** Looks at a heap on which nothing has run yet. */
  void before(Heap heap) {
    heap.calls.limitEachTo(maxWorkPerCall);
    profiler = keep.contains(Keep.PROFILE) ? new Profiler(heap) : null;
    if (verdictOnly) {
      heap.damageTracker.stopLocating();
    }
    if (accesses != null) {
      heap.machine.watch(accesses);
    }
  }

  /** Looks at the heap after {@code init} or an operation. */
  void after(Heap heap, OperationLog done, @Nullable Block granted) {
    if (keep.isEmpty()) {
      return;
    }
    if (timeline != null) {
      timeline.after(heap, done.size());
    }
    if (done.size() == nextPictured) {
      nextPictured += pictureStride;
      pictures.add(Pictures.draw(heap, done, granted));
    }
    if (granted != null && keep.contains(Keep.GRANTS)) {
      grants.put(done.size(), granted);
    }
  }

  void finish(Heap heap, OperationLog done, @Nullable Fault failure, @Nullable Fault warning) {
    thrown = heap.calls.lastThrown();
    profile = profiler == null || failure != null ? null : profiler.profile();
    if (timeline != null) {
      timeline.finish(heap, done.size());
    }
    if (!drawsPictures()) {
      return;
    }
    if (failure != null
        || pictures.isEmpty()
        || pictures.get(pictures.size() - 1).operation() < done.size()) {
      pictures.removeIf(picture -> picture.operation() == done.size());
      Block last = done.last().map(operation -> heap.blocks.live(operation.id())).orElse(null);
      pictures.add(
          Pictures.draw(heap, done, last != null && last.operation() == done.size() ? last : null));
    }
    Stream.of(warning, failure).filter(Objects::nonNull).forEach(this::mark);
  }

  private void mark(Fault fault) {
    pictures.replaceAll(
        picture ->
            picture.operation() == fault.operation() ? Pictures.marked(picture, fault) : picture);
  }

  private boolean drawsPictures() {
    return keep.contains(Keep.OVERVIEW) || keep.contains(Keep.ENDING);
  }
}
