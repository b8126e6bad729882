package allocgrade.feedback;

import allocgrade.batch.ClassState.ReportState;
import allocgrade.intake.files.FileNames;
import allocgrade.intake.identity.Attempt;
import allocgrade.intake.identity.Id;
import allocgrade.intake.identity.Person;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Canvas splits a name at each "_". The first two numbers must be the user and one of the files
 * that they handed in. The student then gets our file under the name of that one. A group gets it
 * whole.
 */
final class CanvasImporter implements Importer {
  private boolean anyMisnamed;

  @Override
  public List<Address> addresses(ReportState report) {
    Person owner = report.handIn().owner().first();
    Optional<String> user =
        Stream.concat(
                owner.ids(Id.Kind.CANVAS_ANONYMOUS).stream().map(id -> "anon_" + id),
                owner.ids(Id.Kind.CANVAS_USER).stream().map(id -> word(owner.name()) + "_" + id))
            .findFirst();
    // A quiz's uploads do not belong to a submission that Canvas would attach a comment to.
    Optional<Attempt.Input> file =
        Importer.lastInputs(report, input -> input.lmsFileId() != 0).stream()
            .filter(input -> !input.name().matches(".*\\d_question_\\d+_.*"))
            .min(
                Comparator.comparing((Attempt.Input input) -> !is(input, "zip"))
                    .thenComparing(input -> is(input, "pdf")));
    if (report.isMember() || user.isEmpty() || file.isEmpty()) {
      return List.of();
    }
    String stem = user.get() + "_" + file.get().lmsFileId() + "_feedback";
    boolean zip = is(file.get(), "zip");
    anyMisnamed |= !zip;
    return List.of(new Address(stem, zip ? Address.Form.ONE_ZIP : Address.Form.ONE_PAGE));
  }

  @Override
  public List<String> advice() {
    String upload = "In Canvas, open the assignment and choose 'Re-Upload Submissions'.";
    return anyMisnamed
        ? List.of(
            upload,
            "Canvas shows feedback under the name of the student's own file. Tell those who handed in no zip to rename it to feedback.html.")
        : List.of(upload);
  }

  private static boolean is(Attempt.Input input, String extension) {
    return FileNames.extension(input.name()).equals(extension);
  }

  /** Returns the name as one part that is no number, and no word that Canvas reads. */
  private static String word(String name) {
    String word = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    return word.matches("\\d*|anon") ? "student" + word : word;
  }
}
