package allocgrade.feedback;

import java.util.Map;

/**
 * Where in the zip one student's files go.
 *
 * @param name the start of the entries' names, or for a single file its name less the extension
 */
record Address(String name, Form form) {
  /** How the files are given. */
  enum Form {
    FILES,
    ONE_ZIP,
    ONE_PAGE
  }

  static Address folder(String name) {
    return new Address(name + "/", Form.FILES);
  }

  Map<String, byte[]> entries(StudentFiles files) {
    return switch (form) {
      case FILES -> files.under(name);
      case ONE_ZIP -> Map.of(name + ".zip", FeedbackZip.uncompressed(files.under("")));
      case ONE_PAGE -> Map.of(name + ".html", files.pageThatExplainsItself());
    };
  }
}
