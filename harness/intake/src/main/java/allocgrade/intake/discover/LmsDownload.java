package allocgrade.intake.discover;

import allocgrade.intake.files.Item;
import allocgrade.intake.files.JunkFiles;
import allocgrade.intake.lms.Layout;
import allocgrade.intake.lms.Layouts;
import allocgrade.intake.lms.Upload;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The top-level items of a download, read in one LMS's layout.
 *
 * @param others the items whose names are not in that layout
 */
record LmsDownload(String layout, List<Upload> uploads, List<Item> others) {
  /**
   * Returns the layout that the user named, if any item is in it. Untold, it returns the layout
   * with most items, if those are at least half of all that could be hand-ins.
   */
  static Optional<LmsDownload> recognise(List<Item> items, @Nullable String told) {
    List<Item> visible = items.stream().filter(item -> !JunkFiles.isJunk(item)).toList();
    Optional<LmsDownload> best = Optional.empty();
    long most = 0;
    for (Layout layout : Layouts.ALL) {
      if (told == null || told.equals(layout.name())) {
        List<Upload> uploads = layout.read(visible);
        long signs = told == null ? layout.signs(uploads) : uploads.size();
        if (signs > most) {
          most = signs;
          best = Optional.of(of(layout, uploads, items));
        }
      }
    }
    long matched = most;
    return best.filter(
        found -> told != null || matched >= ClassDetection.possibleHandIns(found.others()).size());
  }

  private static LmsDownload of(Layout layout, List<Upload> uploads, List<Item> items) {
    Set<Item> read = uploads.stream().map(Upload::input).collect(Collectors.toSet());
    return new LmsDownload(
        layout.name(), uploads, items.stream().filter(item -> !read.contains(item)).toList());
  }

  boolean hasSeveralOwners() {
    return uploads.stream().map(Upload::owner).distinct().count() > 1;
  }
}
