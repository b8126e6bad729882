package allocgrade.fuzz;

import allocgrade.intake.files.Item;
import allocgrade.intake.lms.Layouts;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Reads the input's lines as names in a bulk download, and all of it as its metadata file. */
public final class DownloadFuzzer {
  private static final int MAX_NAMES = 12;

  private DownloadFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    List<Item> items = new ArrayList<>(List.of(file("submission_metadata.yml", input)));
    for (String name :
        new String(input, StandardCharsets.UTF_8).lines().limit(MAX_NAMES).toList()) {
      items.add(file(name, input));
      items.add(Item.Folder.of(name.replace(":", ""), List.of(file("Heap.java", input))));
    }
    Layouts.ALL.forEach(layout -> layout.signs(layout.read(items)));
  }

  private static Item file(String name, byte[] content) {
    return new Item.File(name, content.length, () -> new ByteArrayInputStream(content), null);
  }
}
