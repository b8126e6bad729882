package allocgrade.batch;

import allocgrade.gradebook.marks.MarksForms;
import allocgrade.gradebook.marks.StaffMarks;
import allocgrade.intake.Student;
import allocgrade.io.UserSetting;
import allocgrade.rubric.Rubric;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a batch takes the staff's marks from.
 *
 * @param files if none, the forms in the output folder
 * @param latePenalty for everyone whom the download marks as late, or null
 */
record MarksSource(List<Path> files, @Nullable String latePenalty) {

  StaffMarks read(GradedFolder out, Rubric rubric, List<Student> students) {
    List<Path> forms = files.isEmpty() ? new MarksForms(out.path()).touched() : files;
    StaffMarks marks = StaffMarks.read(forms, rubric, students);
    return latePenalty == null ? marks : marks.withLatePenalty(latePenalty, rubric, students);
  }

  /** Names the filled forms in the output folder that other files stand in for. */
  List<String> notices(GradedFolder out) {
    List<Path> read = files.stream().map(FolderOverlaps::real).toList();
    return files.isEmpty()
        ? List.of()
        : new MarksForms(out.path())
            .touched().stream()
                .filter(form -> !read.contains(FolderOverlaps.real(form)))
                .map(
                    form ->
                        form + " was not read, as " + UserSetting.MARKS + " names another file.")
                .toList();
  }
}
