package allocgrade.intake.discover;

import allocgrade.intake.Disposition;
import allocgrade.intake.Student;
import allocgrade.intake.Unused;
import allocgrade.intake.files.FileNames;
import allocgrade.intake.files.Item;
import allocgrade.intake.lms.Upload;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Chooses what counts among all that one student uploaded to an LMS. */
final class Attempts {
  private Attempts() {}

  /**
   * Returns the student's hand-in, and tells {@code unused} of each upload that is no part of it.
   */
  static Submission latest(List<Upload> uploads, Consumer<Unused> unused) {
    List<Upload> withFiles = uploads.stream().filter(upload -> !isReceipt(upload)).toList();
    String last = lastTime(withFiles.isEmpty() ? uploads : withFiles);
    List<Upload> withCode = withFiles.stream().filter(Attempts::holdsCode).toList();
    String lastCode = withCode.isEmpty() ? last : lastTime(withCode);
    List<Upload> counted = new ArrayList<>();
    for (Upload upload : uploads) {
      Optional<Unused> reason = whyUnused(upload, uploads, lastCode);
      reason.ifPresentOrElse(unused, () -> counted.add(upload));
    }
    List<String> notes =
        lastCode.equals(last)
            ? List.of()
            : List.of(
                "The last attempt holds no code, so the code of "
                    + lastCode.replace('T', ' ')
                    + " was graded with it.");
    return submission(counted, last, notes);
  }

  private static Optional<Unused> whyUnused(Upload upload, List<Upload> all, String firstCounted) {
    String input = upload.input().name();
    if (upload.submitted().compareTo(firstCounted) < 0) {
      return superseded(input, "replaced by the attempt of " + firstCounted.replace('T', ' '));
    }
    if (isReceipt(upload) && !all.stream().allMatch(Attempts::isReceipt)) {
      return Optional.of(new Unused(input, Disposition.SKIPPED, "a receipt"));
    }
    return all.stream()
        .filter(
            other -> other.serial() > upload.serial() && fileName(other).equals(fileName(upload)))
        .max(Comparator.comparingLong(Upload::serial))
        .flatMap(newer -> superseded(input, "replaced by " + newer.input().name()));
  }

  private static Optional<Unused> superseded(String input, String reason) {
    return Optional.of(new Unused(input, Disposition.SUPERSEDED, reason));
  }

  private static Submission submission(List<Upload> counted, String submitted, List<String> notes) {
    boolean late = counted.stream().anyMatch(Upload::late);
    List<Student> people =
        counted.get(counted.size() - 1).people().stream()
            .map(
                p ->
                    new Student(
                        Ids.ofLabel(p.label()), p.name(), p.lmsId(), p.login(), submitted, late))
            .toList();
    List<Item> files = counted.stream().flatMap(upload -> upload.files().stream()).toList();
    return new Submission(
        people.get(0),
        people.subList(1, people.size()),
        counted.stream().map(upload -> upload.input().name()).toList(),
        Item.Folder.of(people.get(0).id(), files),
        notes);
  }

  private static String lastTime(List<Upload> uploads) {
    return uploads.stream().map(Upload::submitted).max(Comparator.naturalOrder()).orElseThrow();
  }

  private static String fileName(Upload upload) {
    return upload.files().stream()
        .map(file -> FileNames.withoutCopyNumber(file.name()))
        .collect(Collectors.joining("/"));
  }

  private static boolean isReceipt(Upload upload) {
    return upload.files().isEmpty();
  }

  private static boolean holdsCode(Upload upload) {
    return upload.files().stream()
        .anyMatch(file -> file instanceof Item.Folder || ClassDetection.mayBeHandIn(file));
  }
}
