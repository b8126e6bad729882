package allocgrade.intake.lms;

import allocgrade.intake.files.Item;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gradescope: folders named {@code submission_123}, whose owners are in a metadata file. */
final class Gradescope implements Layout {
  private static final Pattern NAME = Pattern.compile("submission_(\\d+)");

  @Override
  public String name() {
    return "gradescope";
  }

  @Override
  public List<Upload> read(List<Item> items) {
    Map<String, GradescopeMetadata> metadata = GradescopeMetadata.among(items);
    List<Upload> uploads = new ArrayList<>();
    for (Item item : items) {
      Matcher parts = NAME.matcher(item.name());
      if (parts.matches()) {
        Person unnamed = new Person(item.name(), "", parts.group(1), "");
        GradescopeMetadata known =
            metadata.getOrDefault(item.name(), new GradescopeMetadata(List.of(), ""));
        uploads.add(
            Upload.of(
                item,
                "",
                known.people().isEmpty() ? List.of(unnamed) : known.people(),
                known.created()));
      }
    }
    return uploads;
  }

  /** Without its metadata, {@code submission_1} is only a folder's name. */
  @Override
  public boolean isDoubtful(Upload upload) {
    return upload.student().label().equals(upload.input().name());
  }
}
