package allocgrade.sandbox.hooks;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;
import allocgrade.meter.Meter;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Enforces the memory limit at the same allocation on every JVM, well before the real heap is full.
 *
 * <p>It holds weak references to every large object that student code makes and to a seeded sample
 * of the small ones, each standing for the bytes made since the last. At fixed points it adds up
 * those that are still reachable. A collection is forced before anyone is accused, so garbage never
 * counts, and the verdict does not depend on when the collector ran.
 */
public final class Allocations {
  static final int LIMIT_MIB = 128;
  static final Rule LIMIT =
      new Rule(
          FindingKind.MEMORY_LIMIT,
          "An allocator may hold at most " + LIMIT_MIB + " MiB of Java objects.",
          "Look for an array sized by a request or by the whole memory, or a collection that only"
              + " ever grows.");

  /** A small object is charged for the collection node that usually holds it, too. */
  private static final int MIN_OBJECT_BYTES = 48;

  private static final long LIMIT_BYTES = (long) LIMIT_MIB << 20;
  private static final int SAMPLE_BYTES = 64 << 10;
  private static final int AUDIT_BYTES = 16 << 20;
  private static final int BYTES_PER_WORK = 1024;

  private final Meter meter;
  private final JvmExhaustion exhaustion;
  private final List<Tracked> tracked = new ArrayList<>();
  private final Random gaps = new Random(1);
  private long sinceSample;
  private long nextSample = SAMPLE_BYTES;
  private long sinceAudit;

  private static final class Tracked extends WeakReference<Object> {
    final long bytes;

    Tracked(Object object, long bytes) {
      super(object);
      this.bytes = bytes;
    }
  }

  Allocations(Meter meter, JvmExhaustion exhaustion) {
    this.exhaustion = exhaustion;
    this.meter = meter;
  }

  /** Hook: room for {@code length} elements is about to be made. */
  public static void reserving(int length, int elementBytes, Guard guard) {
    if ((long) length * elementBytes > LIMIT_BYTES) {
      throw guard.meter().trip(overLimit(), null);
    }
  }

  /** Hook: stands in for making an array of several dimensions at once. */
  public static Object grid(int[] lengths, Class<?> elementType, Guard guard) {
    double arrays = 1;
    double bytes = 0;
    for (int level = 0; level < lengths.length; level++) {
      int slot = SizeModel.slotBytes(level == lengths.length - 1 ? elementType : Object.class);
      int length = Math.max(0, lengths[level]);
      bytes += arrays * SizeModel.objectBytes((long) slot * length);
      arrays *= length;
    }
    if (bytes > LIMIT_BYTES) {
      throw guard.meter().trip(overLimit(), null);
    }
    Object grid = Array.newInstance(elementType, lengths);
    Guard.growing(guard);
    guard.allocations().count(grid, (long) bytes);
    return grid;
  }

  /** Hook: an object of a size known beforehand was made. */
  public static void madeObject(Object object, int bytes, Guard guard) {
    guard.allocations().count(object, bytes);
  }

  /** Hook: an array, string or buffer was made. */
  @SuppressWarnings("ByteBufferBackingArray") // The buffer comes from allocate.
  public static void madeSequence(Object made, Guard guard) {
    Guard.growing(guard);
    Object sequence = made instanceof ByteBuffer buffer ? buffer.array() : made;
    boolean maybeShared = sequence instanceof String text && text.isEmpty();
    if (!maybeShared) {
      guard.allocations().count(sequence, SizeModel.sequenceBytes(sequence));
    }
  }

  /** Hook: an int or long was boxed. Small values share their boxes. */
  public static void boxed(Number box, Guard guard) {
    long value = box.longValue();
    if (value != (byte) value) {
      guard.allocations().count(box, MIN_OBJECT_BYTES);
    }
  }

  static Finding overLimit() {
    return LIMIT.broken(
        "Your code asked for more than " + LIMIT_MIB + " MiB of Java's own memory.",
        "at most " + LIMIT_MIB + " MiB of Java objects",
        "more than that");
  }

  private void count(Object object, long bytes) {
    exhaustion.watchHeap();
    if (bytes >= BYTES_PER_WORK) {
      meter.burn(bytes / BYTES_PER_WORK);
    }
    if (bytes >= SAMPLE_BYTES) {
      track(object, bytes);
      return;
    }
    sinceSample += Math.max(bytes, MIN_OBJECT_BYTES);
    if (sinceSample >= nextSample) {
      long represented = sinceSample;
      sinceSample = 0;
      // Uneven gaps keep the samples from falling on one site of a loop every time.
      nextSample = (long) SAMPLE_BYTES + gaps.nextInt(SAMPLE_BYTES);
      track(object, represented);
    }
  }

  private void track(Object object, long bytes) {
    tracked.add(new Tracked(object, bytes));
    sinceAudit += bytes;
    if (sinceAudit >= AUDIT_BYTES) {
      sinceAudit = 0;
      try {
        audit();
      } finally {
        Reference.reachabilityFence(object);
      }
    }
  }

  private void audit() {
    if (uncollectedBytes() > LIMIT_BYTES) {
      System.gc();
      if (uncollectedBytes() > LIMIT_BYTES) {
        throw meter.trip(overLimit(), null);
      }
    }
  }

  private long uncollectedBytes() {
    tracked.removeIf(reference -> reference.refersTo(null));
    return tracked.stream().mapToLong(reference -> reference.bytes).sum();
  }
}
