package allocgrade.batch;

import allocgrade.gradebook.marks.MarksForms;
import allocgrade.io.UserSetting;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a batch takes the staff's marks from.
 *
 * @param files if none, the forms in the output folder
 * @param kept the hand-ins whose marks stand, although their files have changed
 * @param encoding of files that are not Unicode, or null to guess it
 */
record MarksSource(List<Path> files, List<String> kept, @Nullable Charset encoding) {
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
