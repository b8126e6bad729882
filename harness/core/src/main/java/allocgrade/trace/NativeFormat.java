package allocgrade.trace;

import allocgrade.Internal;
import allocgrade.io.Names;
import allocgrade.plan.MachineSpec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code .trace} format: one operation a line, after optional lines about the machine. */
@Internal
public final class NativeFormat implements TraceFormat {
  private static final int VERSION = 1;

  @Override
  public String extension() {
    return ".trace";
  }

  @Override
  public Trace parse(String file, String text) {
    return new Reader(new LineCursor(file, text)).read();
  }

  /** Writes a trace that {@link #parse} reads back. */
  public static String write(Trace trace) {
    StringBuilder text = new StringBuilder("version " + VERSION + "\n");
    if (trace.machine() != null) {
      text.append(MachineLine.write(trace.machine())).append('\n');
    }
    if (trace.workPerCall() != null) {
      text.append("budget ").append(trace.workPerCall()).append('\n');
    }
    trace.operations().toList().forEach(operation -> text.append(operation.text()).append('\n'));
    return text.toString();
  }

  private static final class Reader {
    private final LineCursor lines;
    private final Map<String, Op> ops = new LinkedHashMap<>();
    private final int[] words = new int[3];

    /** The operations on a block, by how many numbers follow their letter, and by that letter. */
    private final @Nullable Op[][] plainOps = new Op[2][128];

    private final String[] usages = Stream.of(Op.values()).map(Op::usage).toArray(String[]::new);
    private final Operations operations = new Operations();
    private final IdSet everUsed = new IdSet();
    private final IdSet inUse = new IdSet();
    private @Nullable MachineSpec machine;
    private @Nullable Long workPerCall;

    Reader(LineCursor lines) {
      this.lines = lines;
      for (Op op : Op.values()) {
        ops.put(op.word(), op);
        if (op.word().length() == 1 && op.hasId()) {
          plainOps[op.hasValue() ? 1 : 0][op.word().charAt(0)] = op;
        }
      }
    }

    Trace read() {
      while (readPlainLine() || readLine()) {}
      return new Trace(machine, workPerCall, operations);
    }

    private boolean readLine() {
      if (!lines.nextLine()) {
        return false;
      }
      readWorded(lines.word(""));
      return true;
    }

    /** Reads the next line if it is one of those that long traces are made of. */
    private boolean readPlainLine() {
      int numbers = lines.peekPlainLine(words);
      Op op = numbers > 0 ? plainOps[numbers - 1][words[0]] : null;
      if (op == null) {
        return false;
      }
      lines.takePlainLine();
      track(op, words[1]);
      operations.add(op, words[1], words[2]);
      return true;
    }

    private void readWorded(String typed) {
      String word = typed.toLowerCase(Locale.ROOT);
      switch (word) {
        case "version" -> readVersion();
        case "machine" -> {
          if (machine != null || operations.size() > 0) {
            throw lines.error("name the machine once, before the first operation.");
          }
          machine = MachineLine.read(lines);
        }
        case "budget" -> {
          workPerCall = lines.number("budget STEPS");
          lines.expectEnd("budget STEPS");
          if (workPerCall < 1 || workPerCall > 1L << 50) {
            throw lines.error("the budget must be a positive number of steps, such as 2000000.");
          }
        }
        default -> {
          // The case of a single letter matters.
          Op op = ops.getOrDefault(typed, ops.get(word));
          if (op == null) {
            List<String> known = new ArrayList<>(ops.keySet());
            known.addAll(List.of("version", "machine", "budget"));
            throw lines.error(
                Names.unknown("operation", LineCursor.shorten(typed), known)
                    + " A line is such as 'a ID SIZE', 'r ID SIZE', 'f ID' or 'm'.");
          }
          readOperation(op);
        }
      }
    }

    private void readVersion() {
      long version = lines.number("version 1");
      lines.expectEnd("version 1");
      if (version != VERSION) {
        throw lines.error(
            "this allocgrade reads traces of version "
                + VERSION
                + ", not "
                + version
                + ". Use a newer allocgrade.");
      }
    }

    private void readOperation(Op op) {
      String usage = usages[op.code()];
      int id = op.hasId() ? readId(usage) : 0;
      int value = 0;
      if (op == Op.POLICY) {
        try {
          value = Policies.code(Policies.parse(LineCursor.shorten(lines.word(usage))));
        } catch (IllegalArgumentException e) {
          throw lines.error(String.valueOf(e.getMessage()));
        }
      } else if (op.hasValue()) {
        value = op == Op.FREE_IF ? readId(usage) : lines.integer(usage);
      }
      lines.expectEnd(usage);
      if (op.hasId()) {
        track(op, id);
      }
      operations.add(op, id, value);
    }

    private int readId(String usage) {
      int id = lines.integer(usage);
      if (id < 0) {
        throw lines.error("an id is 0 or more, not " + id + ".");
      }
      return id;
    }

    private void track(Op op, int id) {
      if (op.allocates()) {
        if (inUse.contains(id)) {
          throw lines.error("id " + id + " is still in use. Free it first, or take another id.");
        }
        inUse.add(id);
        everUsed.add(id);
      } else if (!everUsed.contains(id)) {
        throw lines.error(
            "id " + id + " was never allocated. Put 'a " + id + " SIZE' before this line.");
      } else if (op != Op.QUERY && !inUse.contains(id)) {
        throw lines.error(
            "id " + id + " was freed already. Remove this line, or allocate it again.");
      } else if (op == Op.FREE || op == Op.FREE_IF) {
        inUse.remove(id);
      }
    }
  }
}
