package allocgrade.batch;

import allocgrade.batch.state.ClassRecord;
import allocgrade.batch.state.ClassRecord.Seen;
import allocgrade.batch.state.Digest;
import allocgrade.intake.HandIn;
import allocgrade.intake.identity.Person;
import allocgrade.io.Decimals;
import allocgrade.score.Marks;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Remembers which files each hand-in had when it was marked. Thread-safe. */
final class History {
  private final Map<String, Seen> before;
  private final Map<String, Seen> now = new ConcurrentHashMap<>();

  History(Map<String, Seen> before) {
    this.before = before;
  }

  /** Notes the files that a report is made from in this run. */
  void saw(ClassMarks.Line line, HandIn handIn) {
    Person owner = line.handIn().owner().first();
    now.put(line.student().id(), earlier(line).next(owner, digest(handIn), digest(line.typed())));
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

  /** Names do not count, as an LMS renames a file that is uploaded again. */
  private static String digest(HandIn handIn) {
    Digest digest = new Digest();
    Stream.concat(
            handIn.sources().stream().map(source -> new Digest().add(source.text()).hex()),
            handIn.attachments().stream()
                .map(file -> new Digest().add(file.content()).hex() + file.bytes()))
        .sorted()
        .forEach(digest::add);
    return digest.hex();
  }

  private static String digest(Map<String, Marks.Mark> marks) {
    Digest digest = new Digest();
    marks.forEach(
        (what, mark) -> digest.add(what).add(Decimals.plain(mark.points())).add(mark.comment()));
    return marks.isEmpty() ? "" : digest.hex();
  }
}
