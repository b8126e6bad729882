package allocgrade.trace;

import allocgrade.io.Decimals;
import allocgrade.plan.MachineSpec;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** The {@code .t} format of Amsterdam's bank lab: each line is a letter, a slot and a number. */
final class SlotFormat implements TraceFormat {
  private static final MachineSpec COURSE_MACHINE = MachineSpec.banked(1, 42, 1024, 8);
  private static final String USAGE = "LETTER SLOT NUMBER";
  private static final int MIN_BYTES = 8;

  /** Random sizes are drawn as the file is read, and must be the same every time. */
  private static final long SEED = 1;

  @Override
  public String extension() {
    return ".t";
  }

  @Override
  public Trace parse(String file, String text) {
    return new Trace(COURSE_MACHINE, null, new Reader(new LineCursor(file, text)).read());
  }

  private static final class Reader {
    private final LineCursor lines;
    private final Operations operations = new Operations();
    private final Map<Integer, Integer> idsBySlot = new HashMap<>();
    private final Random random = new Random(SEED);
    private int slots = Integer.MAX_VALUE;
    private int nextId;

    Reader(LineCursor lines) {
      this.lines = lines;
    }

    Operations read() {
      while (lines.nextLine()) {
        String letter = lines.word(USAGE);
        if (letter.equalsIgnoreCase("e")) {
          break;
        }
        readOperation(letter);
        lines.expectEnd(USAGE);
      }
      return operations;
    }

    private void readOperation(String letter) {
      switch (letter) {
        case "v", "V" -> {
          lines.integer(USAGE);
          slots = number();
        }
        case "a" -> allocate(Op.ALLOCATE, slot(), Math.max(number(), MIN_BYTES));
        case "A" -> allocate(Op.MUST_ALLOCATE, slot(), Math.max(number(), MIN_BYTES));
        case "r" -> allocate(Op.ALLOCATE, slot(), randomBelow(number()));
        case "R" -> allocate(Op.MUST_ALLOCATE, slot(), randomBelow(number()));
        case "p", "P" -> use(Op.TOUCH, idsBySlot.get(slot()));
        case "f", "F" -> use(Op.FREE, idsBySlot.remove(slot()));
        default ->
            throw lines.error(
                "'"
                    + LineCursor.shorten(letter)
                    + "' is no operation. A line starts with v, a, A, r, R, p, f or e.");
      }
    }

    /** The block in a full slot is freed if the new one is granted, and leaks if it is not. */
    private void allocate(Op op, int slot, int size) {
      int id = nextId++;
      operations.add(op, id, size);
      Integer old = idsBySlot.put(slot, id);
      if (old != null) {
        operations.add(Op.FREE_IF, old, id);
      }
    }

    private void use(Op op, @Nullable Integer id) {
      lines.integer(USAGE);
      if (id != null) {
        operations.add(op, id, 0);
      }
    }

    private int randomBelow(int limit) {
      return 1 + random.nextInt(Math.max(1, limit - 1));
    }

    private int slot() {
      int slot = number();
      if (slot >= slots) {
        throw lines.error(
            "slot "
                + slot
                + " is out of range: the table has "
                + Decimals.count(slots, "slot")
                + ", counted from 0. Correct the slot, or the 'v' line.");
      }
      return slot;
    }

    private int number() {
      int number = lines.integer(USAGE);
      if (number < 0) {
        throw lines.error("a slot or size is 0 or more, not " + number + ".");
      }
      return number;
    }
  }
}
