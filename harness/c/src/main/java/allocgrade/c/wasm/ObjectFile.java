package allocgrade.c.wasm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** One compiled source file, with the names that it defines and those that it needs. */
public final class ObjectFile {
  private static final int SYMBOL_TABLE = 8;
  private static final int FUNCTION = 0;
  private static final int DATA = 1;
  private static final int SECTION = 3;
  private static final int WEAK = 0x1;
  private static final int LOCAL = 0x2;
  private static final int UNDEFINED = 0x10;
  private static final int EXPLICIT_NAME = 0x40;

  private final byte[] bytes;
  private final List<String> importedFunctions = new ArrayList<>();
  private final Map<String, Integer> flagPositions = new TreeMap<>();
  private final Set<String> needed = new TreeSet<>();

  /** Reads the symbols of an object file, and keeps the array. */
  public ObjectFile(byte[] bytes) {
    this.bytes = bytes;
    Input file = Input.ofSections(bytes);
    while (file.hasMore()) {
      int id = file.u8();
      Input section = file.sized();
      if (id == 2) {
        readImports(section);
      } else if (id == 0 && section.name().equals("linking")) {
        readLinking(section);
      }
    }
  }

  /** Returns the functions and variables that other files can use. */
  public Set<String> defined() {
    return flagPositions.keySet();
  }

  public Set<String> needed() {
    return needed;
  }

  /**
   * Returns the file's bytes, changed so that its definitions of these names give way to another
   * file's. Old gcc allowed {@code int count;} in a header, which defines it in every file.
   */
  public byte[] yielding(Set<String> names) {
    byte[] changed = bytes.clone();
    flagPositions.forEach(
        (name, position) -> {
          if (names.contains(name)) {
            changed[position] |= WEAK;
          }
        });
    return changed;
  }

  private void readImports(Input section) {
    for (int left = section.count(); left > 0; left--) {
      section.sized();
      String name = section.name();
      int kind = section.u8();
      if (kind == 1) { // A table's type of element comes before its limits.
        section.u8();
      }
      long first = section.unsigned();
      if (kind == FUNCTION) {
        importedFunctions.add(name);
        continue;
      }
      section.unsigned();
      if ((kind == 1 || kind == 2) && (first & 1) != 0) { // Limits with a maximum.
        section.unsigned();
      }
    }
  }

  private void readLinking(Input section) {
    section.unsigned(); // The version.
    while (section.hasMore()) {
      int type = section.u8();
      Input part = section.sized();
      for (int left = type == SYMBOL_TABLE ? part.count() : 0; left > 0; left--) {
        readSymbol(part);
      }
    }
  }

  private void readSymbol(Input table) {
    int kind = table.u8();
    int position = table.position();
    long flags = table.unsigned();
    boolean defined = (flags & UNDEFINED) == 0;
    String name = "";
    if (kind == DATA) {
      name = table.name();
      for (int i = 0; defined && i < 3; i++) {
        table.unsigned(); // Segment, offset and size.
      }
    } else {
      int index = table.below(Integer.MAX_VALUE);
      if (kind != SECTION && (defined || (flags & EXPLICIT_NAME) != 0)) {
        name = table.name();
      } else if (kind == FUNCTION && index < importedFunctions.size()) {
        name = importedFunctions.get(index);
      }
    }
    if ((kind == FUNCTION || kind == DATA) && (flags & LOCAL) == 0) {
      if (defined) {
        flagPositions.put(name, position);
      } else {
        needed.add(name);
      }
    }
  }
}
