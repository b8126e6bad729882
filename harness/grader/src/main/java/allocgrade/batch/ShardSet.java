package allocgrade.batch;

import allocgrade.batch.state.ClassRecord;
import allocgrade.gradebook.ClassGrades;
import allocgrade.gradebook.Grade;
import allocgrade.io.InputException;
import allocgrade.io.UserSetting;
import allocgrade.rubric.Rubric;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The finished shards of one class, every one of them once. */
record ShardSet(List<Part> parts) {

  /** One shard's folder. */
  record Part(GradedFolder dir, FinishedRun run, ClassRecord record) {}

  /** Throws an {@link InputException} if a shard is missing, doubled or from another run. */
  static ShardSet read(List<Path> folders) {
    if (folders.isEmpty()) {
      throw new InputException("there is nothing to merge. Give the shards' output folders.");
    }
    List<Part> parts =
        folders.stream()
            .map(GradedFolder::new)
            .map(dir -> new Part(dir, dir.finished(), ClassRecord.in(dir.path())))
            .toList();
    Part first = parts.get(0);
    Map<Integer, Part> byNumber = new TreeMap<>();
    for (Part part : parts) {
      checkSameRun(first, part);
      Part twin = byNumber.put(part.run().shard().number(), part);
      if (twin != null) {
        throw new InputException(
            both(twin, part)
                + " both hold shard "
                + part.run().shard()
                + ". Give each shard once.");
      }
    }
    checkComplete(byNumber.keySet(), first.run().shard().count());
    return new ShardSet(List.copyOf(byNumber.values()));
  }

  /** Returns the run that would have graded the whole class. */
  FinishedRun whole(Rubric rubric) {
    Setup setup = parts.get(0).run().setup();
    List<Grade> grades =
        parts.stream()
            .flatMap(part -> part.run().grades().grades().stream())
            .sorted(Comparator.comparing(grade -> grade.student().id()))
            .toList();
    return new FinishedRun(
        setup,
        FinishedRun.sourceOf(rubric),
        Shard.WHOLE,
        new ClassGrades(setup.notes().layout(), rubric.maxScore(), grades));
  }

  /** Returns the record of the whole class, for a folder that knows this history already. */
  ClassRecord record(Map<String, ClassRecord.Seen> known) {
    Map<String, ClassRecord.Outcome> outcomes = new TreeMap<>();
    Map<String, ClassRecord.Seen> history = new TreeMap<>(known);
    for (Part part : parts) {
      outcomes.putAll(part.record().outcomes());
      part.record()
          .history()
          .forEach(
              (id, seen) ->
                  history.merge(
                      id,
                      seen,
                      (other, own) -> part.record().outcomes().containsKey(id) ? own : other));
    }
    return parts.get(0).record().with(outcomes, history);
  }

  private static void checkSameRun(Part first, Part other) {
    Optional<String> difference =
        first.run().shard().count() == other.run().shard().count()
            ? first
                .run()
                .setup()
                .difference(other.run().setup())
                .or(() -> first.record().difference(other.record()))
            : Optional.of("number of shards");
    if (difference.isPresent()) {
      throw new InputException(
          both(first, other)
              + " were not graded with the same "
              + difference.get()
              + ". Grade every shard in the same way, apart from "
              + UserSetting.SHARD
              + " and "
              + UserSetting.OUTPUT_FOLDER
              + ".");
    }
  }

  private static void checkComplete(Set<Integer> present, int count) {
    String missing =
        IntStream.rangeClosed(1, count)
            .filter(number -> !present.contains(number))
            .mapToObj(number -> new Shard(number, count).toString())
            .collect(Collectors.joining(", "));
    if (!missing.isEmpty()) {
      throw new InputException(
          "missing shards: " + missing + ". Give the folders of all " + count + ".");
    }
  }

  private static String both(Part one, Part other) {
    return one.dir().path() + " and " + other.dir().path();
  }
}
