package allocgrade.batch;

import allocgrade.batch.state.ClassRecord;
import allocgrade.batch.state.ClassRecord.Seen;
import allocgrade.batch.state.Digest;
import allocgrade.intake.SourceFile;
import allocgrade.intake.identity.Person;
import allocgrade.io.Decimals;
import allocgrade.report.ClassEntry;
import allocgrade.rubric.Rubric;
import allocgrade.score.Marks;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** Remembers which files each hand-in had when it was marked. Thread-safe. */
final class History {
  /** A page shows this, so it names no setting. */
  static final String CHANGED =
      "It changed after it was marked, and still has those marks and any corrected files. Change one of them, or confirm them in the marking page.";

  private final Map<String, Seen> before;
  private final Map<String, Seen> now = new ConcurrentHashMap<>();

  History(Map<String, Seen> before) {
    this.before = before;
  }

  /** Notes a report's marks, when its files are those of the last run. */
  void sawSameFiles(ClassMarks.Line line, List<SourceFile> corrected) {
    saw(line, earlier(line).content(), corrected);
  }

  /** Returns what must be known of each score. The entries are in the order of the lines. */
  Map<String, ClassRecord.Outcome> outcomes(
      List<ClassMarks.Line> lines, List<ClassEntry> entries, Rubric rubric) {
    Map<String, ClassRecord.Outcome> outcomes = new TreeMap<>();
    for (int i = 0; i < lines.size(); i++) {
      String id = lines.get(i).student().id();
      ClassRecord.Outcome outcome =
          lines.get(i).outcome().withSummary(ScoreSummary.of(entries.get(i), rubric));
      outcomes.put(id, changedAfterMarking(id) ? outcome.and(CHANGED) : outcome);
    }
    return outcomes;
  }

  /** Takes the marks as given on the files of this run. */
  void keepMarks(String id) {
    now.computeIfPresent(
        id,
        (same, seen) -> Seen.only(seen.owner()).next(seen.owner(), seen.content(), seen.marks()));
  }

  boolean changedAfterMarking(String id) {
    return now.containsKey(id) && now.get(id).changedAfterMarking();
  }

  /** Returns all that is known after this run, which has these hand-ins. */
  Map<String, Seen> after(List<ClassRecord.HandIn> handIns) {
    Map<String, Seen> all = new TreeMap<>(before);
    handIns.forEach(
        handIn -> all.putIfAbsent(handIn.student().id(), Seen.only(handIn.owner().first())));
    all.putAll(now);
    return all;
  }

  /** Notes the files that a report is made from in this run, by a digest of their content. */
  void saw(ClassMarks.Line line, String content, List<SourceFile> corrected) {
    now.put(
        line.student().id(),
        earlier(line)
            .next(line.handIn().owner().first(), content, digest(line.typed(), corrected)));
  }

  private Seen earlier(ClassMarks.Line line) {
    Person owner = line.handIn().owner().first();
    return Optional.ofNullable(before.get(line.student().id()))
        .or(
            () ->
                before.values().stream()
                    .filter(
                        seen ->
                            StudentNames.lastingIds(seen.owner()).anyMatch(owner.ids()::contains))
                    .findFirst())
        .orElse(Seen.only(owner));
  }

  /** A corrected file counts as a mark: it too was made for one version of the hand-in. */
  private static String digest(Map<String, Marks.Mark> marks, List<SourceFile> corrected) {
    Digest digest = new Digest();
    corrected.forEach(digest::add);
    marks.forEach(
        (what, mark) -> digest.add(what).add(Decimals.plain(mark.points())).add(mark.comment()));
    return marks.isEmpty() && corrected.isEmpty() ? "" : digest.hex();
  }
}
