package allocgrade.c.wasm;

import static allocgrade.c.wasm.InvalidModuleException.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The source line of each instruction, from a {@code .debug_line} section of DWARF 4. */
final class LineTable {
  private static final int VERSION = 4;
  private static final Position NOWHERE = new Position("", 0);

  /** A line of a file; 0 if the instruction has none. */
  record Position(String file, int line) {}

  private final NavigableMap<Long, Position> rows = new TreeMap<>();

  /** Adds all the units of a section. */
  void read(Input section) {
    while (section.hasMore()) {
      new Unit(section.take(section.fixed(4))).run();
    }
  }

  /** Returns the position of the instruction at this offset in the code section. */
  Position at(long offset) {
    Map.Entry<Long, Position> row = rows.floorEntry(offset);
    return row == null ? NOWHERE : row.getValue();
  }

  /** The line program of one object file, and the registers that it works on. */
  private final class Unit {
    private final Input program;
    private final int lineBase;
    private final int lineRange;
    private final byte[] operandCounts;
    private final List<String> files = new ArrayList<>();
    private long address;
    private long file = 1;
    private long line = 1;
    private boolean linked;

    Unit(Input unit) {
      check(unit.fixed(2) == VERSION, "the line table is not DWARF 4");
      Input header = unit.take(unit.fixed(4));
      program = unit;
      header.take(3); // Instruction length, operations in each, and whether rows are statements.
      lineBase = (byte) header.u8();
      lineRange = header.u8();
      check(lineRange > 0, "the line table has no line range");
      operandCounts = header.take(header.u8() - 1L).rest();
      List<String> folders = new ArrayList<>(List.of(""));
      for (String name = header.zeroEndedText(); !name.isEmpty(); name = header.zeroEndedText()) {
        folders.add(name + "/");
      }
      for (String name = header.zeroEndedText(); !name.isEmpty(); name = header.zeroEndedText()) {
        files.add(folders.get(header.below(folders.size())) + name);
        header.unsigned(); // Time of the last change.
        header.unsigned(); // Length.
      }
    }

    void run() {
      int firstSpecial = operandCounts.length + 1;
      while (program.hasMore()) {
        int opcode = program.u8();
        if (opcode >= firstSpecial) {
          address += (opcode - firstSpecial) / lineRange;
          line += lineBase + (opcode - firstSpecial) % lineRange;
          addRow();
          continue;
        }
        switch (opcode) {
          case 0 -> extended(program.sized());
          case 1 -> addRow();
          case 2 -> address += program.unsigned();
          case 3 -> line += program.signed();
          case 4 -> file = program.unsigned();
          case 8 -> address += (255 - firstSpecial) / lineRange;
          case 9 -> address += program.fixed(2);
          default -> {
            for (int i = 0; i < operandCounts[opcode - 1]; i++) {
              program.unsigned();
            }
          }
        }
      }
    }

    private void extended(Input instruction) {
      int opcode = instruction.u8();
      if (opcode == 1) { // The end of a function.
        if (linked) {
          rows.putIfAbsent(address, NOWHERE);
        }
        file = 1;
        line = 1;
        linked = false;
      } else if (opcode == 2) {
        address = instruction.fixed(Math.min(instruction.remaining(), 8));
        // The linker gives a function that it dropped the address 0, -1 or -2.
        linked = address > 0 && address < Integer.MAX_VALUE;
      }
    }

    private void addRow() {
      if (linked) {
        boolean known =
            file >= 1 && file <= files.size() && line > 0 && line <= Character.MAX_VALUE;
        rows.put(address, known ? new Position(files.get((int) file - 1), (int) line) : NOWHERE);
      }
    }
  }
}
