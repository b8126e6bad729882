package allocgrade.batch;

import allocgrade.io.InputException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One of several parts of a class. The hand-ins, sorted by id, are dealt out to the parts in turn.
 *
 * @param number from 1 to {@code count}
 */
public record Shard(int number, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("(\\d{1,4})/(\\d{1,4})");

  public Shard {
    if (number < 1 || number > count) {
      throw new InputException(
          "there is no shard " + number + "/" + count + ". In I/N, I runs from 1 to N.");
    }
  }

  /** Reads {@code 2/8}. */
  public static Shard parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new InputException("'" + text + "' is not a shard. Write I/N, such as 2/8.");
    }
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  public boolean isWhole() {
    return count == 1;
  }

  /** Returns this part of a sorted list. */
  public <T> List<T> of(List<T> sorted) {
    return IntStream.iterate(number - 1, i -> i < sorted.size(), i -> i + count)
        .mapToObj(sorted::get)
        .toList();
  }

  @Override
  public String toString() {
    return number + "/" + count;
  }
}
