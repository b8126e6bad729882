package allocgrade.sandbox.hooks;

import allocgrade.finding.Finding;
import allocgrade.finding.SourceLocation;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** Deals with the JVM itself running out of heap or stack, which happens inside JDK code. */
public final class JvmExhaustion {
  private static final int RESERVE_BYTES = 1 << 19;
  private static final int EVENTS_PER_CHECK = 64;
  private static final long NEARLY_FULL_BYTES = Runtime.getRuntime().maxMemory() / 4 * 3;

  private final Guard guard;

  /** Let go when the heap is full, so that there is room to say so. */
  private byte @Nullable [] reserve = new byte[RESERVE_BYTES];

  private @Nullable Object allocator;
  private @Nullable SourceLocation lastHeapSite;
  private int events;

  JvmExhaustion(Guard guard) {
    this.guard = guard;
  }

  /** Names the instance to be emptied if the heap fills, since the run still refers to it. */
  public void watch(@Nullable Object instance) {
    allocator = instance;
  }

  /**
   * Gives up while a quarter of the heap is left. In a heap that is really full the collector would
   * crawl, and the worker's other threads would fail too.
   */
  void watchHeap() {
    if (++events % EVENTS_PER_CHECK == 0 && isNearlyFull()) {
      System.gc();
      if (isNearlyFull()) {
        throw new OutOfMemoryError();
      }
    }
  }

  private static boolean isNearlyFull() {
    Runtime jvm = Runtime.getRuntime();
    long total = jvm.totalMemory();
    return total > NEARLY_FULL_BYTES && total - jvm.freeMemory() > NEARLY_FULL_BYTES;
  }

  /** Tells whether the JVM threw this. Students throw OutOfMemoryError too, to refuse a request. */
  public boolean explains(Throwable thrown) {
    return (thrown instanceof OutOfMemoryError || thrown instanceof StackOverflowError)
        && !guard.throwables().isOwn(thrown);
  }

  /** Returns the finding that the matching counted limit gives, and drops the call's steps. */
  public Finding finding(Throwable thrown) {
    reserve = null;
    guard.statics().clearFields();
    emptyAllocator();
    guard.meter().discardCall();
    SourceLocation site = guard.sources().innermostLoop(thrown.getStackTrace());
    SourceLocation start = guard.sources().start(guard.meter().method());
    if (thrown instanceof StackOverflowError) {
      // Which frames are on top when the real stack ends is a matter of chance.
      return guard.meter().tooDeep().at(start == null ? site : start);
    }
    // The JVM gives a stack trace to its first few OutOfMemoryErrors only.
    lastHeapSite = site == null ? lastHeapSite : site;
    return Allocations.overLimit().at(lastHeapSite == null ? start : lastHeapSite);
  }

  private void emptyAllocator() {
    Class<?> type = allocator == null ? Object.class : allocator.getClass();
    for (; SourceMap.isStudents(type) && !type.isRecord(); type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          field.setAccessible(true);
          Statics.clear(field, allocator);
        }
      }
    }
  }

  public boolean happened() {
    return reserve == null;
  }
}
