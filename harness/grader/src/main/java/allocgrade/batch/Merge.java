package allocgrade.batch;

import allocgrade.batch.state.BuildId;
import allocgrade.batch.state.ClassRecord;
import allocgrade.batch.state.FolderLock;
import allocgrade.gradebook.Grade;
import allocgrade.gradebook.marks.MarksForms;
import allocgrade.intake.Student;
import allocgrade.io.Folders;
import allocgrade.io.InputException;
import allocgrade.io.UserSetting;
import allocgrade.report.ClassEntry;
import allocgrade.report.Reports;
import allocgrade.rubric.Rubric;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Puts the shards of a class together into what one run would have written. */
public final class Merge {
  private final ShardSet shards;

  /** Throws an {@link InputException} unless the folders hold each shard of one class once. */
  public Merge(List<Path> shardFolders) {
    shards = ShardSet.read(shardFolders);
  }

  /** Returns the name or path of the rubric, as it was where the first shard was graded. */
  public String rubricSource() {
    return shards.parts().get(0).run().rubricSource();
  }

  /** Writes the class, and the shards' caches, so that grading it again there runs nothing. */
  @SuppressWarnings("try") // The lock is held, never used.
  public ClassOutcome into(Path outDir, Rubric rubric) {
    GradedFolder out = GradedFolder.at(outDir);
    FinishedRun whole = shards.whole(rubric);
    check(out, whole.setup(), rubric);
    Reports reports = new Reports(rubric);
    out.checkClassFiles(reports);
    shards.parts().forEach(Merge::intactPages);
    try (FolderLock lock = out.lock()) {
      out.begin(reports, whole.setup().students());
      List<String> notices = new ArrayList<>();
      FormerStudents.sortOut(out, whole.setup().students()).ifPresent(notices::add);
      List<StudentPages.Page> pages =
          shards.parts().stream()
              .flatMap(part -> copy(part, out).stream())
              .sorted(Comparator.comparing(page -> page.entry().student().id()))
              .toList();
      List<ClassEntry> entries = pages.stream().map(StudentPages.Page::entry).toList();
      ClassRecord record = shards.record(out.history());
      new KeptMarks(out)
          .copy(new KeptMarks(shards.parts().get(0).dir()), record.marksFiles().size());
      notices.addAll(new ClassPages(out, rubric, whole.setup()).writeWhole(reports, pages, record));
      for (Path form : new MarksForms(outDir).passedOver(List.of())) {
        notices.add("Merging does not read " + form + ". Run 'grade' on this folder to apply it.");
      }
      return new ClassOutcome(
          ClassPages.shown(entries, record),
          whole.setup().notes(),
          whole.grades(),
          out.finish(whole, record),
          notices);
    }
  }

  private void check(GradedFolder out, Setup setup, Rubric rubric) {

    Path target = Folders.real(out.path());
    if (shards.parts().stream().anyMatch(part -> Folders.real(part.dir().path()).equals(target))) {
      throw new InputException(
          out.path()
              + " is one of the shards. Give "
              + UserSetting.OUTPUT_FOLDER
              + " another folder.");
    }
    if (!setup.build().equals(BuildId.current())) {
      throw new InputException(
          "another build of allocgrade graded these shards. Merge with that one, or grade them again.");
    }
    if (!setup.rubric().equals(Setup.digest(rubric))) {
      throw new InputException(
          "the rubric '"
              + rubric.name()
              + "' is not as it was when the shards were graded. Name"
              + " theirs with "
              + UserSetting.RUBRIC
              + ".");
    }
  }

  private static List<StudentPages.Page> intactPages(ShardSet.Part part) {
    StudentPages pages = new StudentPages(part.dir());
    return part.run().grades().grades().stream()
        .map(Grade::student)
        .map(student -> pages.intact(student).orElseThrow(() -> damaged(part, student)))
        .toList();
  }

  private static InputException damaged(ShardSet.Part part, Student student) {
    return new InputException(
        "the reports of "
            + student.id()
            + " in "
            + part.dir().path()
            + " are missing or changed. Grade shard "
            + part.run().shard()
            + " again.");
  }

  private static List<StudentPages.Page> copy(ShardSet.Part part, GradedFolder out) {
    Folders.filesUnder(part.dir().mends())
        .forEach(
            (path, file) -> {
              if (!Files.exists(out.mends().resolve(path))) {
                Folders.update(out.mends().resolve(path), Folders.read(file));
              }
            });
    for (Path entry : Folders.list(part.dir().cache())) {
      Folders.update(out.cache().resolve(entry.getFileName()), Folders.read(entry));
    }
    List<StudentPages.Page> pages = intactPages(part);
    pages.forEach(page -> new StudentPages(out).copy(page, new StudentPages(part.dir())));
    return pages;
  }
}
