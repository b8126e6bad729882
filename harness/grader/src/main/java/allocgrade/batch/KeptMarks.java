package allocgrade.batch;

import allocgrade.gradebook.marks.MarksForms;
import allocgrade.io.AtomicFiles;
import allocgrade.io.Folders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Copies of the marks files that were named, for marking on a machine that lacks them. */
record KeptMarks(GradedFolder out) {
  void write(List<Path> named) {
    for (int i = 0; i < named.size(); i++) {
      if (Files.isRegularFile(named.get(i))) {
        Folders.update(copy(i), Folders.read(named.get(i)));
      }
    }
  }

  /** Takes the copies of another folder. */
  void copy(KeptMarks from, int count) {
    write(IntStream.range(0, count).mapToObj(from::copy).toList());
  }

  /**
   * Returns the named files. In place of one that is gone, it puts its copy among the forms of the
   * output folder, and adds a notice.
   */
  List<Path> findOrReplace(List<Path> named, List<String> notices) {
    List<Path> files = new ArrayList<>(named);
    for (int i = 0; i < files.size(); i++) {
      if (!Files.exists(files.get(i)) && Files.exists(copy(i))) {
        Path form = new MarksForms(out.path()).freeName();
        AtomicFiles.write(form, Folders.read(copy(i)));
        notices.add("There is no " + files.get(i) + " here. Its marks are now in " + form + ".");
        files.set(i, form);
      }
    }
    return files;
  }

  private Path copy(int index) {
    return out.state().resolve("named-marks").resolve(Integer.toString(index));
  }
}
