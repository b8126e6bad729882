package allocgrade.trace;

import allocgrade.io.Decimals;
import allocgrade.io.InputException;
import java.util.function.BiConsumer;

/** The {@code .rep} format of the CMU malloc lab: four header numbers, then the operations. */
final class RepFormat implements TraceFormat {
  private static final String HEADER =
      "four numbers first, of which the second counts the ids and the third the operations";

  @Override
  public String extension() {
    return ".rep";
  }

  @Override
  public Trace parse(String file, String text) {
    LineCursor lines = new LineCursor(file, text);
    Tokens tokens = new Tokens(lines);
    if (!tokens.hasNext()) {
      throw InputException.at(file, 1, "the trace is empty. Write " + HEADER + ".");
    }
    Header header = Header.read(tokens, lines);
    Reader reader = new Reader(lines, tokens, header.ids());
    // The course's driver stops at the declared count, and real files have lines after it.
    for (long done = 0; done < header.operations(); done++) {
      if (!tokens.hasNext()) {
        throw InputException.at(
            file,
            (int) text.stripTrailing().lines().count(),
            "the trace ends after "
                + done
                + " of the "
                + header.operations()
                + " operations that its header declares. Copy it again, or correct the header.");
      }
      reader.readOperation();
    }
    return reader.pointers.toTrace(header.alignment());
  }

  private record Header(long first, long ids, long operations, long fourth) {
    private static final int HIGHEST_WEIGHT = 3;

    static Header read(Tokens tokens, LineCursor lines) {
      long[] numbers = new long[4];
      for (int i = 0; i < numbers.length; i++) {
        numbers[i] = tokens.number(HEADER);
        if (numbers[i] < 0) {
          throw lines.error("a number of the header is 0 or more, not " + numbers[i] + ".");
        }
      }
      return new Header(numbers[0], numbers[1], numbers[2], numbers[3]);
    }

    /** Only files from 2016 on start with a weight and end with a peak rather than a flag. */
    int alignment() {
      return first <= HIGHEST_WEIGHT && fourth > 1 ? 16 : 8;
    }
  }

  private static final class Reader {
    private static final int NULL_POINTER = -1;

    private final LineCursor lines;
    private final Tokens tokens;
    private final long ids;
    private final Pointers pointers;

    /** The pointers that a size of 0 has made null, which may be freed. */
    private final IdSet nulled = new IdSet();

    private int lastSize = -1;

    Reader(LineCursor lines, Tokens tokens, long ids) {
      this.lines = lines;
      this.tokens = tokens;
      this.ids = ids;
      pointers = new Pointers(lines);
    }

    void readOperation() {
      String word = tokens.word();
      switch (word) {
        case "a", "A" -> request("a ID SIZE", pointers::allocate);
        case "r", "R" -> request("r ID SIZE", pointers::reallocate);
        case "f", "F" -> free(tokens.number("f ID"));
        default ->
            throw lines.error(
                "'"
                    + LineCursor.shorten(word)
                    + "' is no operation. Write 'a ID SIZE', 'r ID SIZE' or 'f ID'.");
      }
    }

    /** A request without a size repeats the size before it. */
    private void request(String usage, BiConsumer<Integer, Integer> call) {
      int pointer = declared(tokens.number(usage));
      if (lastSize < 0 || tokens.hasNumber()) {
        lastSize = pointers.size(tokens.number(usage));
      }
      call.accept(pointer, lastSize);
      if (lastSize == 0) {
        nulled.add(pointer);
      } else {
        nulled.remove(pointer);
      }
    }

    private void free(long id) {
      if (id == NULL_POINTER) {
        return;
      }
      int pointer = declared(id);
      if (!pointers.isLive(pointer) && !nulled.contains(pointer)) {
        throw lines.error("id " + id + " is not live. Remove this line, or allocate it first.");
      }
      pointers.free(pointer);
    }

    private int declared(long id) {
      if (id >= ids) {
        throw lines.error(
            "id "
                + id
                + " is out of range: the header declares "
                + Decimals.count(ids, "id")
                + ", counted from 0. Correct the id, or the header's second number.");
      }
      return pointers.pointer(id);
    }
  }
}
