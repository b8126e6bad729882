package allocgrade.report.picture;

import allocgrade.finding.ByteRange;
import allocgrade.finding.HeapPicture;
import allocgrade.finding.HeapPicture.Span;
import allocgrade.finding.HeapPicture.Use;
import java.util.ArrayList;
import java.util.List;

/**
 * One heap picture as SVG path data in a box of 1000 by 24, which the page stretches sideways. Uses
 * differ in height and texture as well as in colour.
 */
public record HeapStrip(AddressAxis axis, HeapPicture picture) {
  private static final int WIDTH = 1000;
  private static final int HEIGHT = 24;
  private static final int MIN_OFFENCE_WIDTH = 6;
  private static final int MAX_BANK_EDGES = 64;
  private static final int MAX_LABELS = 16;
  private static final int LABEL_CHAR_WIDTH = 28;

  /** A block's id, centred on a position from 0 to 1. */
  public record Label(double position, String text) {}

  /** Returns the outline of the memory, which an offence may lie outside. */
  public String memory() {
    return box(new StringBuilder(), x(0), x(picture.memoryBytes()), 0).toString();
  }

  /** Returns a box for each span of one use that is wide enough to draw. */
  public String spans(Use use) {
    StringBuilder path = new StringBuilder();
    for (Span span : picture.spans()) {
      if (span.use() == use) {
        int inset = use == Use.BOOKKEEPING ? HEIGHT / 4 : 0;
        box(path, x(span.address()), x((long) span.address() + span.bytes()), inset);
      }
    }
    return path.toString();
  }

  /** Returns a box around the offending bytes, or nothing. */
  public String offence() {
    ByteRange offence = picture.offence();
    return offence == null ? "" : around(offence);
  }

  /** Returns a box around some bytes, wide enough to be seen. */
  public String around(ByteRange bytes) {
    int from = Math.max(0, Math.min(x(bytes.start()), WIDTH - MIN_OFFENCE_WIDTH));
    int to = Math.max(Math.min(WIDTH, x(bytes.end())), from + MIN_OFFENCE_WIDTH);
    return box(new StringBuilder(), from, to, -2).toString();
  }

  /** Returns a line between each two banks, as far as they can be told apart. */
  public String bankEdges() {
    long bank = picture.bankBytes();
    long end = Math.min(axis.end(), picture.memoryBytes());
    StringBuilder path = new StringBuilder();
    long edge = (Math.max(0, axis.start()) / bank + 1) * bank;
    for (int i = 0; i < MAX_BANK_EDGES && edge < end; i++, edge += bank) {
      if (Math.max(x(edge) - x(edge - bank), x(edge + bank) - x(edge)) >= 15) {
        path.append('M').append(x(edge)).append(" -3v").append(HEIGHT + 6);
      }
    }
    return path.toString();
  }

  /** Returns the ids of the blocks that have room for theirs. */
  public List<Label> labels() {
    List<Label> labels = new ArrayList<>();
    for (Span span : picture.spans()) {
      if (!span.label().isEmpty() && labels.size() < MAX_LABELS) {
        int from = x(span.address());
        int to = x((long) span.address() + span.bytes());
        if (to - from >= LABEL_CHAR_WIDTH * span.label().length()) {
          String named = "block " + span.label();
          boolean roomy = to - from >= LABEL_CHAR_WIDTH * named.length();
          labels.add(new Label((from + to) / (2.0 * WIDTH), roomy ? named : span.label()));
        }
      }
    }
    return labels;
  }

  private int x(long address) {
    return (int) Math.round(axis.position(address) * WIDTH);
  }

  private static StringBuilder box(StringBuilder path, int from, int to, int inset) {
    if (to > from) {
      path.append('M').append(from).append(' ').append(inset).append('H').append(to);
      path.append('V').append(HEIGHT - inset).append('H').append(from).append('z');
    }
    return path;
  }
}
