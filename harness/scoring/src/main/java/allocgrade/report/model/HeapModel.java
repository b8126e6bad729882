package allocgrade.report.model;

import allocgrade.finding.ByteRange;
import allocgrade.finding.HeapPicture;
import allocgrade.finding.HeapPicture.Use;
import allocgrade.report.picture.AddressAxis;
import allocgrade.report.picture.AxisTicks;
import allocgrade.report.picture.HeapStrip;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The heap after each of some operations, on one axis. */
final class HeapModel {
  private static final int MAX_PICTURES = 16;
  private static final int MAX_CLOSE_UPS = 3;
  private static final int MAX_SPOKEN_SPANS = 8;

  private HeapModel() {}

  /** Returns no view, one of the whole memory, or that and a close-up of a crowded offence. */
  static List<Map<String, Object>> views(List<HeapPicture> all, AccessModel accesses) {
    if (all.isEmpty()) {
      return List.of();
    }
    List<HeapPicture> pictures = last(all, MAX_PICTURES);
    AddressAxis axis = AddressAxis.of(pictures);
    ByteRange offence = pictures.get(pictures.size() - 1).offence();
    if (offence == null || !axis.isCrowded()) {
      return List.of(view("", axis, pictures, accesses));
    }
    List<HeapPicture> latest = last(pictures, MAX_CLOSE_UPS);
    AddressAxis near = AddressAxis.of(latest).around(offence.start());
    String title = "Close-up of " + new ByteRange(near.start(), near.end()).describe();
    return List.of(view("", axis, pictures, accesses), view(title, near, latest, AccessModel.NONE));
  }

  private static List<HeapPicture> last(List<HeapPicture> pictures, int most) {
    return pictures.subList(Math.max(0, pictures.size() - most), pictures.size());
  }

  private static Map<String, Object> view(
      String title, AddressAxis axis, List<HeapPicture> pictures, AccessModel accesses) {
    HeapPicture last = pictures.get(pictures.size() - 1);
    return new ModelFields()
        .put("title", title)
        .put("banked", last.bankBytes() < last.memoryBytes())
        .put("folds", axis.folds().stream().map(fold -> middle(axis, fold)).toList())
        .put("ticks", AxisTicks.choose(axis, last).stream().map(HeapModel::tick).toList())
        .put("steps", pictures.stream().map(picture -> step(axis, picture, accesses)).toList())
        .map();
  }

  private static Map<String, Object> step(
      AddressAxis axis, HeapPicture picture, AccessModel accesses) {
    HeapStrip strip = new HeapStrip(axis, picture);
    ByteRange offence = picture.offence();
    return new ModelFields()
        .put("operation", picture.operation())
        .put("call", picture.call())
        .put("outcome", picture.outcome())
        .put("description", describe(axis, picture))
        .put("memory", strip.memory())
        .put("payload", strip.spans(Use.PAYLOAD))
        .put("bookkeeping", strip.spans(Use.BOOKKEEPING))
        .put("inactive", strip.spans(Use.INACTIVE))
        .put("bankEdges", strip.bankEdges())
        .put("labels", strip.labels().stream().map(HeapModel::label).toList())
        .put("accesses", accesses.of(strip))
        .put("offence", offence == null ? null : offence(strip, offence))
        .map();
  }

  private static Map<String, Object> offence(HeapStrip strip, ByteRange offence) {
    return Map.of(
        "path", strip.offence(), "x", middle(strip.axis(), offence), "text", offence.describe());
  }

  private static BigDecimal middle(AddressAxis axis, ByteRange range) {
    return ModelFields.percent((axis.position(range.start()) + axis.position(range.end())) / 2);
  }

  private static Map<String, Object> label(HeapStrip.Label label) {
    return Map.of("x", ModelFields.percent(label.position()), "text", label.text());
  }

  private static Map<String, Object> tick(AxisTicks.Tick tick) {
    return new ModelFields()
        .put("x", ModelFields.percent(tick.position()))
        .put("address", tick.address())
        .put("last", tick.last())
        .put("fitsNarrow", tick.fitsNarrow())
        .map();
  }

  /** Says what the picture shows, for those who cannot see it. */
  private static String describe(AddressAxis axis, HeapPicture picture) {
    List<String> parts = new ArrayList<>();
    for (HeapPicture.Span span : picture.spans()) {
      if (parts.size() == MAX_SPOKEN_SPANS) {
        parts.add("and more");
        break;
      }
      if (span.use() != Use.FREE && span.address() >= axis.start()) {
        String use = span.use().name().toLowerCase(Locale.ROOT);
        String what = span.label().isEmpty() ? use : "block " + span.label();
        parts.add(what + " in " + ByteRange.of(span.address(), span.bytes()).describe());
      }
    }
    ByteRange offence = picture.offence();
    return (parts.isEmpty() ? "all free" : String.join(", ", parts))
        + (offence == null ? "" : "; at fault: " + offence.describe());
  }
}
