package allocgrade.batch;

import static java.util.Objects.requireNonNull;

import allocgrade.batch.state.Digest;
import allocgrade.batch.state.Stamp;
import allocgrade.io.Folders;
import allocgrade.io.OutputNames;
import allocgrade.io.OwnFiles;
import allocgrade.report.Csv;
import allocgrade.roster.Owner;
import allocgrade.rubric.Rubric;
import allocgrade.similar.Fingerprint;
import allocgrade.similar.OwnCode;
import allocgrade.similar.SideBySide;
import allocgrade.similar.SimilarPair;
import allocgrade.similar.Similarity;
import allocgrade.wire.StateFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** Writes similar.csv, and a side-by-side page for each of the first pairs in it. */
record SimilarFiles(GradedFolder out, Rubric rubric, Setup setup) {
  private static final int MAX_PAGES = 40;

  /** The pairs that were found, and the files that show them. */
  record Found(Stamp stamp, List<SimilarPair> pairs) {}

  /** Returns the pairs. They are searched for only if some hand-in's code has changed. */
  List<SimilarPair> write(List<StudentPages.Page> pages) {
    Map<String, Fingerprint> prints = new TreeMap<>();
    pages.stream()
        .filter(page -> Owner.teamOf(page.entry().student()).isEmpty())
        .forEach(page -> prints.put(page.entry().student().id(), page.fingerprint()));
    Digest digest = new Digest().add(setup.build());
    rubric.starter().forEach(digest::add);
    prints.forEach(
        (id, print) -> digest.add(id + " " + print.text() + " " + print.accesses().digest()));
    String inputs = digest.hex();
    Path stampFile = out.state().resolve("similar");
    Optional<Found> earlier =
        StateFiles.read(stampFile, Found.class)
            .filter(found -> found.stamp().holds(inputs, out.path()));
    if (earlier.isPresent()) {
      return earlier.get().pairs();
    }
    List<SimilarPair> pairs = Similarity.among(prints);
    Map<String, String> files = files(pairs, prints);
    OwnFiles own = OwnFiles.in(out.path());
    own.writeTexts(files);
    own.delete(
        own.names().stream()
            .filter(
                name ->
                    name.startsWith(OutputNames.SIMILAR_PAGES + "/") && !files.containsKey(name))
            .toList());
    Folders.deleteIfEmpty(out.path().resolve(OutputNames.SIMILAR_PAGES));
    StateFiles.write(stampFile, new Found(Stamp.of(inputs, out.path(), files.keySet()), pairs));
    return pairs;
  }

  /** Returns what is added to the model of the class page. */
  static Map<String, Object> model(List<SimilarPair> pairs) {
    List<Map<String, String>> shown = new ArrayList<>();
    for (SimilarPair pair : pairs.subList(0, Math.min(MAX_PAGES, pairs.size()))) {
      shown.add(
          Map.of(
              "first",
              pair.first(),
              "second",
              pair.second(),
              "reason",
              pair.reason(),
              "link",
              page(shown.size())));
    }
    return pairs.isEmpty()
        ? Map.of()
        : Map.of("similar", Map.of("pairs", shown, "count", pairs.size()));
  }

  private Map<String, String> files(List<SimilarPair> pairs, Map<String, Fingerprint> prints) {
    Function<String, SideBySide.Side> side =
        id ->
            new SideBySide.Side(
                id,
                new KeptHandIns(out)
                    .index(id)
                    .map(kept -> kept.handIn().sources())
                    .orElse(List.of()),
                requireNonNull(prints.get(id)).compiledPaths());
    OwnCode own = new OwnCode(rubric.starter());
    Map<String, String> files = new TreeMap<>();
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("first", "second", "reason", "page")));
    for (SimilarPair pair : pairs) {
      String page = files.size() < MAX_PAGES ? page(files.size()) : "";
      rows.add(List.of(pair.first(), pair.second(), pair.reason(), page));
      if (!page.isEmpty()) {
        files.put(
            page,
            SideBySide.page(
                side.apply(pair.first()), side.apply(pair.second()), pair.reason(), own));
      }
    }
    files.put(OutputNames.SIMILAR, Csv.file(rows));
    return files;
  }

  private static String page(int index) {
    return OutputNames.SIMILAR_PAGES + "/" + (index + 1) + ".html";
  }
}
