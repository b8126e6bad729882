package allocgrade.report.picture;

import allocgrade.finding.ByteRange;
import allocgrade.finding.HeapPicture;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Chooses the addresses to print under a heap picture, so that no two labels touch. */
public final class AxisTicks {
  private static final double NARROW_DIGIT_SHARE = 0.026;
  private static final double WIDE_DIGIT_SHARE = 0.0125;

  private AxisTicks() {}

  /**
   * An address whose label starts at its position, or ends there if it is the axis's last.
   *
   * @param fitsNarrow whether there is room for it on a phone too
   */
  public record Tick(long address, double position, boolean last, boolean fitsNarrow) {
    private double from(double digitShare) {
      return last ? position - width(digitShare) : position;
    }

    private double width(double digitShare) {
      return (Long.toString(address).length() + 1) * digitShare;
    }
  }

  /** Returns ticks by rising address. The offence goes first, then the ends, then blocks. */
  public static List<Tick> choose(AddressAxis axis, HeapPicture picture) {
    Set<Long> wanted = candidates(axis, picture);
    List<Tick> ticks = new ArrayList<>();
    for (long address : wanted) {
      Tick tick = new Tick(address, axis.position(address), address == axis.end(), true);
      if (fits(tick, ticks, NARROW_DIGIT_SHARE)) {
        ticks.add(tick);
      }
    }
    for (long address : wanted) {
      Tick tick = new Tick(address, axis.position(address), address == axis.end(), false);
      if (fits(tick, ticks, WIDE_DIGIT_SHARE)) {
        ticks.add(tick);
      }
    }
    ticks.sort(Comparator.comparingLong(Tick::address));
    return ticks;
  }

  private static Set<Long> candidates(AddressAxis axis, HeapPicture picture) {
    Set<Long> wanted = new LinkedHashSet<>();
    ByteRange offence = picture.offence();
    if (offence != null) {
      wanted.add(offence.start());
    }
    wanted.add(axis.start());
    wanted.add(axis.end());
    for (HeapPicture.Span span : picture.spans()) {
      if (span.use() == HeapPicture.Use.PAYLOAD) {
        wanted.add((long) span.address());
      }
    }
    for (long edge : axis.edges()) {
      wanted.add(edge);
    }
    wanted.removeIf(address -> address < axis.start() || address > axis.end());
    return wanted;
  }

  private static boolean fits(Tick tick, List<Tick> placed, double digitShare) {
    double from = tick.from(digitShare);
    double to = from + tick.width(digitShare);
    for (Tick other : placed) {
      if (from < other.from(digitShare) + other.width(digitShare) && other.from(digitShare) < to) {
        return false;
      }
    }
    return tick.last() || to <= 1;
  }
}
