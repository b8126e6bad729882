package allocgrade.gradebook.marks;

import allocgrade.gradebook.sheet.Cells;
import allocgrade.intake.Student;
import allocgrade.io.AtomicFiles;
import allocgrade.io.Decimals;
import allocgrade.io.Folders;
import allocgrade.io.InputException;
import allocgrade.io.OutputNames;
import allocgrade.rubric.Rubric;
import allocgrade.wire.StateFiles;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Saves single marks into the marks files of a locked output folder.
 *
 * <p>A spreadsheet writes back the whole file as it was when it was opened. So each save is also
 * logged, and the saves that such a copy lacks are made again.
 */
public final class MarksEditor {
  private static final int MAX_COMMENT_CHARS = 10_000;

  private final Path folder;
  private final Rubric rubric;
  private final @Nullable Charset encoding;
  private final Map<String, String> namesById = new HashMap<>();

  /** A save that was made. The file is named as it is within the folder, if it lies there. */
  record Save(int number, String file, MarkChange change) {}

  /** All saves, oldest first. Later builds read it. */
  record Log(List<Save> saves) {}

  public MarksEditor(
      Path folder, Rubric rubric, List<Student> students, @Nullable Charset encoding) {
    this.folder = folder;
    this.rubric = rubric;
    this.encoding = encoding;
    students.forEach(student -> namesById.put(student.id(), student.name()));
  }

  /**
   * Saves a change in the row that has the mark; or else in a blank row for it in one of these
   * files; or else in a new row of the first, which is made if need be.
   *
   * @param marks as the files have them now
   * @return false if somebody else has changed the mark meanwhile; it is then left as it is
   * @throws InputException if the points are no number, or out of range
   */
  public boolean save(MarkChange change, StaffMarks marks, List<Path> files) {
    check(change);
    MarkRow row = marks.rowsOf(change.student()).get(change.target());
    TypedMark now = row == null ? TypedMark.NONE : row.mark();
    if (now.equals(change.after()) || !now.equals(change.before())) {
      return now.equals(change.after());
    }
    Path file = row == null ? fileFor(change, files) : row.file();
    List<Save> saves = new ArrayList<>(log());
    MarksFileEdit edit = new MarksFileEdit(file, encoding);
    if (edit.criteriaInside(change.after().comment())
        .anyMatch(
            inner ->
                MarkTarget.all(rubric).stream()
                    .anyMatch(known -> Cells.fold(known.id()).equals(inner)))) {
      throw new InputException(
          "A line of this comment would be read as a row of marks. Reword it.");
    }
    put(change, row, edit);
    int number =
        1 + Math.max(edit.lastSave(), saves.isEmpty() ? 0 : saves.get(saves.size() - 1).number());
    edit.write(number);
    saves.add(new Save(number, name(file), change));
    StateFiles.write(logFile(), new Log(saves));
    return true;
  }

  /**
   * Makes the saves again that an older copy of a file has undone. Where that copy has changed the
   * same mark, it wins. Returns what was done, a sentence each; nothing if no file was changed.
   */
  public List<String> restore(StaffMarks marks) {
    List<String> notices = new ArrayList<>();
    log().stream()
        .collect(Collectors.groupingBy(Save::file, TreeMap::new, Collectors.toList()))
        .forEach(
            (name, saves) -> {
              if (Files.isRegularFile(folder.resolve(name))) {
                notices.addAll(restore(folder.resolve(name), saves, marks));
              }
            });
    return notices;
  }

  /** Whoever deletes a marks file means to start again. */
  public void forgetDeletedFiles() {
    List<Save> saves = log();
    List<Save> kept =
        saves.stream().filter(save -> Files.exists(folder.resolve(save.file()))).toList();
    if (kept.size() < saves.size()) {
      StateFiles.write(logFile(), new Log(kept));
    }
  }

  private List<String> restore(Path file, List<Save> saves, StaffMarks marks) {
    MarksFileEdit edit = new MarksFileEdit(file, encoding);
    int seen = edit.lastSave();
    List<String> notices = new ArrayList<>();
    int restored = 0;
    for (MarkChange change : netChanges(saves.stream().filter(save -> save.number() > seen))) {
      MarkRow row = marks.rowsOf(change.student()).get(change.target());
      TypedMark now = row == null ? TypedMark.NONE : row.mark();
      boolean here = row == null || Folders.real(row.file()).equals(Folders.real(file));
      if (now.equals(change.after())) {
        continue;
      }
      if (here && now.equals(change.before())) {
        put(change, row, edit);
        restored++;
        continue;
      }
      String had = "The marking page had " + change.after().describe() + ".";
      notices.add(
          change.student()
              + ", "
              + change.target()
              + ": a spreadsheet changed it too, and its "
              + now.describe()
              + " counts. "
              + had);
      if (here && row != null) {
        edit.note(
            row.number(),
            "The marking page had: "
                + (change.after().points() + " " + change.after().comment()).strip());
      }
    }
    if (restored > 0) {
      notices.add(
          0,
          file
              + " was saved from an older copy, which lacked "
              + Decimals.count(restored, "change")
              + " from the marking page. Now it has both. Open it again in the spreadsheet.");
    }
    if (!notices.isEmpty()) {
      edit.write(saves.get(saves.size() - 1).number());
    }
    return notices;
  }

  private static Collection<MarkChange> netChanges(Stream<Save> saves) {
    Map<List<String>, MarkChange> changes = new LinkedHashMap<>();
    saves
        .map(Save::change)
        .forEach(
            change ->
                changes.merge(
                    List.of(change.student(), change.target()),
                    change,
                    (first, last) ->
                        new MarkChange(
                            last.student(), last.target(), first.before(), last.after())));
    changes.values().removeIf(change -> change.before().equals(change.after()));
    return changes.values();
  }

  private void put(MarkChange change, @Nullable MarkRow row, MarksFileEdit edit) {
    (row == null ? edit.blankRow(change.student(), change.target()) : Optional.of(row.number()))
        .ifPresentOrElse(
            number -> edit.set(number, change.after()),
            () ->
                edit.add(
                    change.student(),
                    namesById.getOrDefault(change.student(), ""),
                    change.target(),
                    target(change).map(target -> Decimals.plain(target.most())).orElse(""),
                    change.after()));
  }

  private Path fileFor(MarkChange change, List<Path> files) {
    for (Path file : files.size() > 1 ? files : List.<Path>of()) {
      if (Files.exists(file)
          && new MarksFileEdit(file, encoding)
              .blankRow(change.student(), change.target())
              .isPresent()) {
        return file;
      }
    }
    if (!Files.exists(files.get(0))) {
      AtomicFiles.write(files.get(0), MarksForms.text(List.of()));
    }
    return files.get(0);
  }

  private void check(MarkChange change) {
    TypedMark mark = change.after();
    Optional<MarkTarget> target = target(change);
    if (target.isEmpty()
        && (LineTarget.parse(change.target()).isEmpty() || !mark.points().isEmpty())) {
      throw new InputException(
          Cells.quote(change.target()) + " takes no points under this rubric.");
    }
    if (mark.comment().length() > MAX_COMMENT_CHARS) {
      throw new InputException("A comment can have " + MAX_COMMENT_CHARS + " characters at most.");
    }
    if (!mark.points().isEmpty()) {
      target.orElseThrow().points(mark.points());
    }
  }

  private Optional<MarkTarget> target(MarkChange change) {
    return MarkTarget.all(rubric).stream()
        .filter(one -> one.id().equals(change.target()))
        .findFirst();
  }

  private String name(Path file) {
    Path real = Folders.real(file);
    return (Folders.real(folder).equals(real.getParent()) ? real.getFileName() : real).toString();
  }

  private List<Save> log() {
    return StateFiles.read(logFile(), Log.class).map(Log::saves).orElse(List.of());
  }

  private Path logFile() {
    return folder.resolve(OutputNames.STATE).resolve("saved-marks");
  }
}
