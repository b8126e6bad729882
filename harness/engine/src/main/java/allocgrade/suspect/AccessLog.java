package allocgrade.suspect;

import allocgrade.finding.Access;
import allocgrade.finding.ByteRange;
import allocgrade.finding.Call;
import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Reproducer;
import allocgrade.finding.SourceLocation;
import allocgrade.machine.AccessListener;
import allocgrade.meter.Subject;
import allocgrade.run.Block;
import allocgrade.run.Recorder;
import allocgrade.run.Runner;
import allocgrade.run.Session;
import allocgrade.trace.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Replays a reproducer, and notes each access with the calls that led to it and what it found. */
final class AccessLog implements AccessListener {

  /** A call that makes more accesses is stuck, and the rest tell nothing new. */
  private static final int MAX_SEEN_PER_OPERATION = 1000;

  /** Of a long reproducer, only this many operations at the end are watched. */
  private static final int MAX_OPERATIONS = 40;

  /** One access, or a payload that the caller filled, which has no stack. */
  static final class Event {
    final int operation;
    final Access.Kind kind;
    final ByteRange bytes;
    final @Nullable Long value;

    /** What last changed the first of its bytes. */
    final @Nullable Event source;

    private final @Nullable Throwable stack;
    private @Nullable List<Call> calls;

    Event(
        int operation,
        Access.Kind kind,
        ByteRange bytes,
        @Nullable Long value,
        @Nullable Throwable stack,
        @Nullable Event source) {
      this.source = source;
      this.operation = operation;
      this.kind = kind;
      this.bytes = bytes;
      this.value = value;
      this.stack = stack;
    }

    boolean isCallers() {
      return stack == null;
    }

    /** Tells whether this is a read of a word that holds nothing of the allocator's. */
    boolean readsGarbage() {
      return kind == Access.Kind.READ
          && bytes.end() - bytes.start() <= Long.BYTES
          && (source == null || source.isCallers() || source.kind != Access.Kind.WRITE);
    }
  }

  private final Subject subject;
  private final List<Event> events = new ArrayList<>();
  private final List<Event> changes = new ArrayList<>();
  private final List<Call> failingCalls;
  private final int firstWatched;
  private boolean complete = true;
  private int operation;
  private int seen;

  AccessLog(Subject subject, Runner runner, TestTrace trace, Finding finding) {
    this.subject = subject;
    firstWatched = trace.operations().size() - MAX_OPERATIONS;
    Recorder recorder = new Recorder().telling(this).waitingAtMost(Original.MAX_WORK);
    runner.runOnce(
        trace.machine(),
        null,
        recorder,
        session -> trace.operations().forEach(next -> apply(session, next)));
    failingCalls = findFailingCalls(recorder.thrown(), finding);
  }

  private void apply(Session session, Operation next) {
    operation++;
    seen = 0;
    Block granted = session.apply(next.op(), next.id(), next.value());
    if (granted != null) {
      add(
          new Event(
              operation,
              Access.Kind.WRITE,
              ByteRange.of(granted.address(), granted.size()),
              null,
              null,
              null));
    }
  }

  @Override
  public void accessing(Access.Kind kind, ByteRange bytes, @Nullable Long value) {
    if (++seen <= MAX_SEEN_PER_OPERATION && operation >= firstWatched) {
      add(new Event(operation, kind, bytes, value, new Throwable(), sourceOf(bytes.start())));
    } else {
      complete &= kind == Access.Kind.READ;
    }
  }

  /** The finding's line is either where the run ended, or an earlier read of garbage. */
  private List<Call> findFailingCalls(@Nullable Throwable thrown, Finding finding) {
    List<Call> last = thrown == null ? List.of() : subject.calls(thrown);
    boolean atEnd =
        finding.kind() != FindingKind.UNINITIALISED_READ && finding.kind() != FindingKind.OVERLAP;
    for (Event event : atEnd ? List.<Event>of() : events) {
      if (event.readsGarbage() && startsAt(calls(event), finding.location())) {
        return calls(event);
      }
    }
    return last;
  }

  private static boolean startsAt(List<Call> calls, @Nullable SourceLocation location) {
    return !calls.isEmpty() && calls.get(0).location().equals(location);
  }

  List<Event> events() {
    return events;
  }

  List<Call> failingCalls() {
    return failingCalls;
  }

  List<Call> calls(Event event) {
    if (event.calls == null) {
      event.calls = event.stack == null ? List.of() : subject.calls(event.stack);
    }
    return event.calls;
  }

  private @Nullable Event sourceOf(long address) {
    for (int index = changes.size() - 1; index >= 0; index--) {
      Event event = changes.get(index);
      if (event.bytes.start() <= address && address < event.bytes.end()) {
        return event;
      }
    }
    return null;
  }

  private void add(Event event) {
    events.add(event);
    if (event.kind != Access.Kind.READ) {
      changes.add(event);
    }
  }

  /** Tells whether every write was seen, so that bytes without a source were never written. */
  boolean isComplete() {
    return complete;
  }

  /** Returns the accesses from one operation on, as a report shows them. */
  List<Access> accessesFrom(int firstOperation) {
    Map<Integer, List<Event>> byOperation = new TreeMap<>();
    for (Event event : events) {
      if (event.operation >= firstOperation && !event.isCallers()) {
        byOperation.computeIfAbsent(event.operation, number -> new ArrayList<>()).add(event);
      }
    }
    List<Access> accesses = new ArrayList<>();
    for (List<Event> all : byOperation.values()) {
      for (Event event :
          all.subList(
              Math.max(0, all.size() - Reproducer.MAX_ACCESSES_PER_OPERATION), all.size())) {
        accesses.add(
            new Access(event.operation, event.kind, event.bytes, content(event), calls(event)));
      }
    }
    return accesses;
  }

  private String content(Event event) {
    Event write = event.kind == Access.Kind.READ ? event.source : event;
    if (!complete && event.kind == Access.Kind.READ) {
      return "";
    }
    if (event.readsGarbage()) {
      return write != null && write.isCallers() ? "the caller's data" : "garbage";
    }
    return write != null && write.value != null && write.bytes.equals(event.bytes)
        ? write.value.toString()
        : "";
  }
}
