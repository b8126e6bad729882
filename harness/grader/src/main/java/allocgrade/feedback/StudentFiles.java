package allocgrade.feedback;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import allocgrade.io.OutputNames;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;

/**
 * What one student gets: the report, and the files that go with it. The report holds a copy of each
 * file that it links to, since an LMS gives files out one at a time.
 */
record StudentFiles(String page, Map<String, String> others) {
  /**
   * Canvas gives the file out under another's name, and this is what an editor then shows first.
   */
  private static final String HOW_TO_OPEN =
      """
      <!--

        This is your feedback, as a web page.
        Rename this file to feedback.html, and open it in a browser.

      -->
      """;

  /** Takes the files of a report by name. */
  static StudentFiles of(Map<String, String> files) {
    Map<String, String> others = new TreeMap<>(files);
    String page = requireNonNull(others.remove(OutputNames.REPORT));
    for (Map.Entry<String, String> file : others.entrySet()) {
      String content = Base64.getEncoder().encodeToString(file.getValue().getBytes(UTF_8));
      page =
          page.replace(
              "<a href=\"" + file.getKey() + '"',
              "<a download=\""
                  + file.getKey()
                  + "\" href=\"data:application/octet-stream;base64,"
                  + content
                  + '"');
    }
    return new StudentFiles(page, others);
  }

  /** Returns all the files, each with this before its name. */
  Map<String, byte[]> under(String prefix) {
    Map<String, byte[]> files = new TreeMap<>();
    files.put(prefix + OutputNames.REPORT, page.getBytes(UTF_8));
    others.forEach((name, text) -> files.put(prefix + name, text.getBytes(UTF_8)));
    return files;
  }

  /** Returns the report alone, for a reader who may get it under a misleading name. */
  byte[] pageThatExplainsItself() {
    return (HOW_TO_OPEN + page).getBytes(UTF_8);
  }
}
