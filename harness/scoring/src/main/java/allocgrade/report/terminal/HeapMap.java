package allocgrade.report.terminal;

import allocgrade.finding.ByteRange;
import allocgrade.finding.HeapPicture;
import allocgrade.finding.HeapPicture.Span;
import allocgrade.finding.HeapPicture.Use;
import allocgrade.report.picture.AddressAxis;
import allocgrade.report.text.VisibleText;
import java.util.Arrays;
import java.util.List;

/** Draws the heap after each of the last few operations, a line each. */
public final class HeapMap {
  private static final int COLUMNS = 48;
  private static final int MAX_CAPTION_CHARS = 47;

  private HeapMap() {}

  /** Adds the last {@code most} pictures, the axis and a key; nothing if there are no pictures. */
  public static void draw(Lines lines, List<HeapPicture> all, int most) {
    if (all.isEmpty()) {
      return;
    }
    List<HeapPicture> pictures = all.subList(Math.max(0, all.size() - most), all.size());
    AddressAxis axis = AddressAxis.of(pictures);
    for (HeapPicture picture : pictures) {
      lines.add("  |" + cells(axis, picture) + "| " + caption(picture));
      ByteRange offence = picture.offence();
      if (offence != null) {
        int from = Math.min(COLUMNS - 1, column(axis, offence.start()));
        int width = Math.max(1, column(axis, offence.end()) - from);
        lines.add("   " + " ".repeat(from) + "^".repeat(width) + " " + offence.describe());
      }
    }
    lines.add("   " + key(axis, pictures));
  }

  private static String cells(AddressAxis axis, HeapPicture picture) {
    char[] cells = " ".repeat(COLUMNS).toCharArray();
    // Where uses share a column the later one wins: in a sparse heap a header must not vanish, and
    // in a crowded one it must not hide the blocks.
    List<Use> order =
        axis.isCrowded()
            ? List.of(Use.INACTIVE, Use.FREE, Use.BOOKKEEPING, Use.PAYLOAD)
            : List.of(Use.INACTIVE, Use.FREE, Use.PAYLOAD, Use.BOOKKEEPING);
    for (Use use : order) {
      for (Span span : picture.spans()) {
        if (span.use() == use) {
          paint(cells, axis, span);
        }
      }
    }
    return new String(cells);
  }

  private static void paint(char[] cells, AddressAxis axis, Span span) {
    int from = Math.min(COLUMNS - 1, column(axis, span.address()));
    int end = column(axis, (long) span.address() + span.bytes());
    int to = axis.isCrowded() ? end : Math.max(from + 1, end);
    Arrays.fill(cells, from, to, symbol(span.use()));
    String label = span.label();
    if (to - from > label.length() + 1) {
      label.getChars(0, label.length(), cells, (from + to - label.length()) / 2);
    }
  }

  private static char symbol(Use use) {
    return switch (use) {
      case PAYLOAD -> '#';
      case BOOKKEEPING -> '=';
      case FREE -> '.';
      case INACTIVE -> '_';
    };
  }

  private static int column(AddressAxis axis, long address) {
    return (int) Math.round(axis.position(address) * COLUMNS);
  }

  private static String caption(HeapPicture picture) {
    String outcome = picture.outcome().isEmpty() ? "" : ": " + picture.outcome();
    String number = picture.operation() == 0 ? "" : picture.operation() + ". ";
    return VisibleText.cut(number + picture.call() + outcome, MAX_CAPTION_CHARS);
  }

  private static String key(AddressAxis axis, List<HeapPicture> pictures) {
    boolean anyInactive =
        pictures.stream().flatMap(p -> p.spans().stream()).anyMatch(s -> s.use() == Use.INACTIVE);
    return "# payload  = bookkeeping  . free  "
        + (anyInactive ? "_ inactive  " : "")
        + "("
        + new ByteRange(axis.start(), axis.end()).describe()
        + (axis.folds().isEmpty() ? ")" : ", not to scale)");
  }
}
