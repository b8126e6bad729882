package allocgrade.edit;

import allocgrade.finding.SourceLocation;
import allocgrade.language.Edit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Collects edits at the points that are of interest, and keeps their patches. */
final class Offers {
  /** Less likely edits would never be tried. */
  static final double MIN_LIKELIHOOD = 0.01;

  private final Points points;
  private final BitSet wanted;
  private final List<List<Patch>> patchesById;
  private final List<Edit> edits = new ArrayList<>();

  Offers(Points points, BitSet wanted, List<List<Patch>> patchesById) {
    this.points = points;
    this.wanted = wanted;
    this.patchesById = patchesById;
  }

  boolean wants(Method method, int index) {
    return wanted.get(points.of(method, index)) && method.isOpen(index);
  }

  /** Offers an edit on the line on which its patch ends. */
  void add(Edit.Kind kind, double likelihood, Patch patch) {
    add(kind, likelihood, patch.method().location(patch.last()), List.of(patch));
  }

  /** Offers an edit, if one of its patches is wanted and all can be made. */
  void add(Edit.Kind kind, double likelihood, SourceLocation location, List<Patch> patches) {
    if (likelihood < MIN_LIKELIHOOD) {
      return;
    }
    int point = -1;
    for (Patch patch : patches) {
      if (!patch.method().isOpen(patch.from())) {
        return;
      }
      if (wants(patch.method(), patch.from())) {
        point = points.of(patch.method(), patch.from());
      }
    }
    if (point >= 0) {
      edits.add(new Edit(patchesById.size(), kind, location, point, Math.min(1, likelihood)));
      patchesById.add(patches);
    }
  }

  List<Edit> edits() {
    return edits;
  }
}
