package allocgrade.batch;

import allocgrade.batch.state.ClassRecord;
import allocgrade.gradebook.marks.MarksForms;
import allocgrade.io.OutputNames;
import allocgrade.io.UserSetting;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a batch takes the staff's marks from.
 *
 * @param files if none, the forms in the output folder
 * @param kept the hand-ins whose marks stand, although their files have changed
 * @param encoding of files that are not Unicode, or null to guess it
 */
record MarksSource(List<Path> files, List<String> kept, @Nullable Charset encoding) {
  /** Returns where the last run took them from. */
  static MarksSource of(GradedFolder out, ClassRecord record) {
    return new MarksSource(
        record.marksFiles().stream().map(out.path()::resolve).toList(),
        List.of(),
        record.encoding().isEmpty() ? null : Charset.forName(record.encoding()));
  }

  /** Names files for a record. One in the output folder is named within it, and moves with it. */
  static List<String> names(GradedFolder out, List<Path> files) {
    Path folder = out.path().toAbsolutePath().normalize();
    return files.stream()
        .map(file -> file.toAbsolutePath().normalize())
        .map(file -> (file.startsWith(folder) ? folder.relativize(file) : file).toString())
        .toList();
  }

  /** Returns the files that new marks for a part of the class can go into, the usual one first. */
  List<Path> places(GradedFolder out, Shard part) {
    if (!files.isEmpty()) {
      return files;
    }
    return part.isWhole()
        ? Stream.concat(
                Stream.of(out.path().resolve(OutputNames.MARKS)),
                new MarksForms(out.path()).existing().stream())
            .distinct()
            .toList()
        : List.of(out.path().resolve(MarksForms.nameForPart(part.number())));
  }

  /** Names the files that seem to hold marks, and are not read. */
  List<String> notices(GradedFolder out) {
    return new MarksForms(out.path())
        .passedOver(forms(out)).stream()
            .map(
                file ->
                    file
                        + " was NOT read. If it holds marks, save it as CSV and name it with "
                        + UserSetting.MARKS
                        + ", or copy its rows into a file that is read.")
            .toList();
  }

  List<Path> forms(GradedFolder out) {
    return files.isEmpty() ? new MarksForms(out.path()).touched() : files;
  }
}
