package allocgrade.batch;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;
import allocgrade.intake.HandIn;
import allocgrade.io.AtomicFiles;
import allocgrade.io.Folders;
import allocgrade.observe.BuildFacts;
import allocgrade.observe.Observations;
import allocgrade.observe.RunRecord;
import allocgrade.rubric.Rubric;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** A folder of hand-ins, graded without workers: a source that says "sound" passes its runs. */
final class SampleClass {
  final Path folder;

  /** The text of each source that was observed. */
  final List<String> observed = new CopyOnWriteArrayList<>();

  Rubric rubric = SampleRubric.load();
  Consumer<String> beforeObserving = text -> {};

  SampleClass(Path folder) {
    this.folder = folder;
    handIn("ada", "sound 1");
    handIn("bo", "broken");
    handIn("cy", "sound 2");
  }

  void handIn(String id, String words) {
    AtomicFiles.write(folder.resolve(id).resolve("Heap.java"), source(words));
  }

  void withdraw(String id) {
    Folders.delete(folder.resolve(id).resolve("Heap.java"));
    Folders.delete(folder.resolve(id));
  }

  static String source(String words) {
    return "class Heap implements Allocator {} // " + words + "\n";
  }

  Batch batch(Path out) {
    return new Batch(List.of(folder.toString()), rubric, out);
  }

  ClassOutcome grade(Path out) {
    return grade(batch(out));
  }

  ClassOutcome grade(Batch batch) {
    return grade(batch, BatchListener.NONE);
  }

  ClassOutcome grade(Batch batch, BatchListener listener) {
    observed.clear();
    return batch.run(listener, this::observe, () -> "none");
  }

  /** Returns the text of every file but our hidden ones. */
  static Map<String, String> contents(Path out) {
    Map<String, String> texts = new TreeMap<>();
    Folders.filesUnder(out)
        .forEach(
            (name, file) ->
                texts.put(name, new String(Folders.read(file), StandardCharsets.UTF_8)));
    texts.keySet().removeIf(name -> name.contains(".allocgrade"));
    return texts;
  }

  private Observations observe(HandIn handIn) {
    String text = handIn.sources().get(0).text();
    observed.add(text);
    beforeObserving.accept(text);
    Finding overlap = new Rule(FindingKind.OVERLAP, "", "").broken("Blocks overlap.", "", "");
    List<RunRecord> runs =
        rubric.plan().probes().stream()
            .map(probe -> RunRecord.failed(probe.id(), overlap))
            .map(run -> text.contains("sound") ? run.withFindings(null, null) : run)
            .toList();
    return new Observations(List.of(), BuildFacts.NONE, runs, "");
  }
}
