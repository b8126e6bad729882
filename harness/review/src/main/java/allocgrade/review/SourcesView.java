package allocgrade.review;

import allocgrade.batch.Work;
import allocgrade.finding.Finding;
import allocgrade.finding.SourceLocation;
import allocgrade.finding.Suspect;
import allocgrade.intake.SourceFile;
import allocgrade.intake.files.FileNames;
import allocgrade.mend.Mend;
import allocgrade.mend.StaffNotes;
import allocgrade.observe.BuildFacts;
import allocgrade.report.model.ModelFields;
import allocgrade.report.text.VisibleText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A hand-in's source files, with what is known of their lines. The likeliest to matter is first.
 */
final class SourcesView {
  private static final int MAX_NOTE_CHARS = 600;

  private final Work work;
  private final Labels labels;
  private final String id;
  private final BuildFacts build;
  private final List<Note> notes = new ArrayList<>();

  private record Note(SourceLocation location, String kind, String title, String text) {}

  SourcesView(Work work, Labels labels) {
    this.work = work;
    this.labels = labels;
    id = work.result().student().id();
    build = work.result().observations().build();
    work.result().findings().forEach(this::note);
    build
        .warnings()
        .forEach(w -> notes.add(new Note(w.location(), "warning", "Warning:", w.text())));
    work.mends().forEach(this::note);
  }

  List<Map<String, Object>> json() {
    String allocator = build.allocatorClass().replaceFirst(".*\\.", "").replaceFirst("\\$.*", "");
    Comparator<SourceFile> order =
        Comparator.comparing((SourceFile file) -> !isGraded(file))
            .thenComparing(file -> !file.path().equals(build.allocatorClass()))
            .thenComparing(
                file ->
                    !FileNames.withoutExtension(FileNames.lastSegment(file.path()))
                        .equals(allocator))
            .thenComparing(file -> notes(file).isEmpty());
    return work.handIn().sources().stream().sorted(order).map(this::source).toList();
  }

  private void note(Finding finding) {
    String title = finding.kind().title();
    SourceLocation location = finding.location();
    if (location != null) {
      String text = (finding.message() + "\n" + finding.hostDetail()).strip();
      notes.add(new Note(location, "finding", title + ".", text));
    }
    for (Suspect suspect : finding.suspects()) {
      notes.add(
          new Note(
              suspect.location(), "suspect", "Suspect for '" + title + "':", suspect.reason()));
    }
  }

  private void note(Mend mend) {
    for (StaffNotes.Change change : StaffNotes.changes(mend)) {
      String was = change.removed().stream().map(String::strip).collect(Collectors.joining("\n"));
      notes.add(
          new Note(
              new SourceLocation(mend.path(), change.line()),
              "mend",
              was.isEmpty() ? "Added by staff." : "Mended. It was:",
              was));
    }
  }

  private Map<String, Object> source(SourceFile file) {
    return new ModelFields()
        .put("key", Keys.of(file.path()))
        .put("path", labels.mask(id, file.path()))
        .put("language", FileNames.isJava(file.path()) ? "java" : "c")
        .put("text", labels.maskCode(id, file.text()))
        .put("textKey", Keys.of(file.text()))
        .put("graded", isGraded(file))
        .put("mended", work.mends().stream().anyMatch(mend -> mend.path().equals(file.path())))
        .put("notes", notes(file))
        .map();
  }

  private boolean isGraded(SourceFile file) {
    return build.compiledPaths().isEmpty() || build.compiledPaths().contains(file.path());
  }

  private List<Map<String, Object>> notes(SourceFile file) {
    return notes.stream()
        .filter(note -> note.location().path().equals(file.path()))
        .sorted(Comparator.comparing(note -> note.location().line()))
        .map(
            note ->
                Map.<String, Object>of(
                    "line", Math.max(1, note.location().line()),
                    "kind", note.kind(),
                    "title", note.title(),
                    "text", labels.mask(id, VisibleText.cut(note.text(), MAX_NOTE_CHARS))))
        .toList();
  }
}
