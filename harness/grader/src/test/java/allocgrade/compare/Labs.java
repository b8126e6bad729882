package allocgrade.compare;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.api.Grader;
import allocgrade.intake.HandIn;
import allocgrade.intake.SourceFile;
import allocgrade.intake.SourceLanguage;
import allocgrade.io.Decimals;
import allocgrade.rubric.Rubric;
import allocgrade.rubric.Rubrics;
import allocgrade.run.Measure;
import allocgrade.spi.Policy;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One warm grader for this package's tests, and short ways to get figures from it. */
final class Labs {
  static final Grader GRADER = Grader.open(2);

  private Labs() {}

  /** Reads {@code reference:NAME}, or a folder under the test resources. */
  static List<ComparedAllocator> allocators(String... names) {
    return ComparedAllocator.read(
        Stream.of(names)
            .map(
                name ->
                    name.startsWith("reference:") ? name : "../grader/src/test/resources/" + name)
            .toList(),
        SourceLanguage.JAVA);
  }

  /** Runs one workload of a built-in rubric, from its own seed. */
  static List<Column> run(String allocator, String rubric, String workload, int seeds) {
    return run(allocators(allocator).get(0), rubric, workload, new Seeds(seeds, null), List.of());
  }

  /** Returns a column for each policy. */
  static List<Column> run(
      ComparedAllocator compared,
      String rubricName,
      String name,
      Seeds seeds,
      List<Policy> policies) {
    Rubric rubric = Rubrics.load(rubricName);
    Workload workload = Workload.select(rubric, List.of(name), policies).get(0);
    return workload
        .trials(rubric.plan(), compared)
        .map(trial -> trial.run(GRADER, seeds.of(workload.probe())))
        .toList();
  }

  static Estimate estimate(Column column, String measure) {
    assertThat(column.runs()).as(column.trouble()).isNotEmpty();
    assertThat(column.runs().get(0).measures()).containsKey(measure);
    return Estimate.of(column.values(Measure.number(measure)));
  }

  /** Returns the means of some measures, rounded and set apart by spaces. */
  static String means(Column column, int places, String... measures) {
    return Stream.of(measures)
        .map(measure -> Decimals.plain(estimate(column, measure).mean(), places))
        .collect(Collectors.joining(" "));
  }

  /** Returns an allocator with one piece of its source replaced. */
  static ComparedAllocator edited(String name, String from, String to) {
    List<SourceFile> sources = allocators(name).get(0).handIn().sources();
    assertThat(sources).anyMatch(source -> source.text().contains(from));
    List<SourceFile> changed =
        sources.stream().map(s -> new SourceFile(s.path(), s.text().replace(from, to))).toList();
    return new ComparedAllocator("edited", new HandIn(changed, List.of(), List.of(), null), false);
  }
}
