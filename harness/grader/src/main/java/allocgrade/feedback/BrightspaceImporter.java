package allocgrade.feedback;

import allocgrade.batch.ClassState.ReportState;
import allocgrade.intake.files.FileNames;
import allocgrade.intake.identity.Id;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Brightspace takes back a zip that is laid out as its download was. It reads the two numbers at
 * the start of a name, and needs the " - " after them.
 */
final class BrightspaceImporter implements Importer {
  /** In a flat download, the student's name for a file follows the time. */
  private static final Pattern FLAT =
      Pattern.compile(
          "(?i)(\\d+-\\d+ ?- .+?\\d{4},?\\h\\d[\\d:_.h ]{1,6}\\d\\h?(?:[AP]\\.?M\\.?)?(?: ?\\(\\d+\\))? - ).+");

  @Override
  public List<Address> addresses(ReportState report) {
    boolean known =
        !report.isMember() && report.handIn().owner().first().has(Id.Kind.BRIGHTSPACE_USER);
    return Importer.lastInputs(
            report, input -> known && input.name().matches("(.*/)?\\d+-\\d+ ?- .*"))
        .stream()
        .limit(1)
        .map(input -> address(FileNames.lastSegment(input.name())))
        .toList();
  }

  @Override
  public List<String> advice() {
    return List.of(
        "In Brightspace, open the assignment's submissions and choose 'Add Feedback Files'.");
  }

  private static Address address(String input) {
    Matcher flat = FLAT.matcher(input);
    return flat.matches() ? new Address(flat.group(1), Address.Form.FILES) : Address.folder(input);
  }
}
