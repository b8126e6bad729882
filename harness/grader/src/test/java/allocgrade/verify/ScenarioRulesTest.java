package allocgrade.verify;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.intake.SourceFile;
import allocgrade.io.AtomicFiles;
import allocgrade.rubric.Rubric;
import allocgrade.rubric.Rubrics;
import allocgrade.score.Result;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small allocators with one fault each, whose smallest reproducer can be worked out on paper. */
class ScenarioRulesTest {
  @TempDir Path folder;

  private Rubric rubric(String workload) {
    return Rubrics.parse(
        folder.resolve("rubric.yaml"),
        "format: 1\nmachines: {flat: {memory: 256KiB, alignment: 1}}\nworkloads: {w: "
            + workload
            + "}\n"
            + "criteria: [{id: valid, points: 1, check: valid, workloads: [w]}]\n");
  }

  private static Result grade(String allocate, Rubric rubric) {
    String source =
        "import allocgrade.spi.*;\npublic class Heap implements Allocator {\n"
            + "int top, end; Memory memory; public void init(Memory m) { memory = m; end = m.size(); } public void free(int a) {}\n"
            + "public int allocate(int size) { if (size <= 0 || size > end - top) return NO_MEMORY; "
            + allocate
            + " } }";
    return gradeSource(source, rubric);
  }

  private static Result gradeSource(String source, Rubric rubric) {
    return Samples.grade(Samples.handIn(List.of(new SourceFile("Heap.java", source))), rubric);
  }

  private static List<String> operations(Result result) {
    return result.findings().get(0).reproducer().trace().lines().skip(2).toList();
  }

  @Test
  void anOverlapShrinksToTwoOneByteRequests() {
    Result result = grade("top += size - 1; return top - size + 1;", rubric("{type: random}"));
    assertThat(operations(result)).containsExactly("a 0 1", "a 1 1");
  }

  @Test
  void aSizeShrinksToTheLeastThatShowsTheBug() {
    Result result =
        grade(
            "if (size > 100) return 0; top += size; return top - size;", rubric("{type: random}"));
    assertThat(operations(result)).containsExactly("a 0 1", "a 1 101");
  }

  @Test
  void anOverlapThatShowsOnlyAsARefusalHasAReproducer() {
    String handsOutItsCounter =
        "if (top == 0) memory.putInt(0, 0); if (memory.getInt(0) != 0) return NO_MEMORY; top += size; return top - size;";
    Result result = grade(handsOutItsCounter, rubric("{type: random, must-grant: true}"));
    assertThat(result.findings()).extracting(Finding::kind).containsExactly(FindingKind.OVERLAP);
    assertThat(operations(result)).containsExactly("a 0 1", "A 1 1");
  }

  @Test
  void refusingEverythingEarnsNothingOnTheStandardRubric() {
    Result result = grade("return NO_MEMORY;", Rubrics.load("standard"));
    assertThat(result.score()).isEqualByComparingTo("0");
    assertThat(result.findings()).extracting(Finding::kind).containsOnly(FindingKind.LOST_MEMORY);
  }

  @Test
  void refillingAllowsLazyMergingButNotAPlacementThatChanges() {
    String lazyWorstFit =
        """
        import allocgrade.spi.*;
        import java.util.*;
        public class Heap implements Allocator {
          TreeMap<Integer, Integer> free = new TreeMap<>(), live = new TreeMap<>();
          int frees;
          public void init(Memory m) { free.put(0, m.size()); }
          public void free(int at) { free.put(at, live.remove(at)); frees++; }
          public int allocate(int size) {
            if (size <= 0 || (largest() < size && merged() < size)) return NO_MEMORY;
            int at = Collections.max(free.keySet(), Comparator.comparing(free::get));
            int taken = Math.min(largest(), size + PADDING), rest = free.remove(at) - taken;
            if (rest > 0) free.put(at + taken, rest);
            live.put(at, taken);
            return at;
          }
          int largest() { return free.isEmpty() ? 0 : Collections.max(free.values()); }
          int merged() {
            for (int at : new ArrayList<>(free.descendingKeySet())) {
              Integer next = free.remove(at + free.get(at));
              if (next != null) free.merge(at, next, Integer::sum);
            }
            return largest();
          }
        }
        """;
    Rubric refill = rubric("{type: refill, sizes: 2000-20000}");

    assertThat(gradeSource(lazyWorstFit.replace("PADDING", "0"), refill).findings()).isEmpty();
    assertThat(gradeSource(lazyWorstFit.replace("PADDING", "frees * 100"), refill).findings())
        .singleElement()
        .satisfies(found -> assertThat(found.message()).contains("freed and made again"));
  }

  @Test
  void aTraceCanDemandItsGrants() {
    AtomicFiles.write(folder.resolve("t.trace"), "a 0 8\na 1 0\na 2 500\n");
    String picky = "if (size > 100) return NO_MEMORY; top += size; return top - size;";

    assertThat(grade(picky, rubric("{type: trace, file: t.trace}")).findings()).isEmpty();
    Result demanded = grade(picky, rubric("{type: trace, file: t.trace, must-grant: true}"));
    assertThat(operations(demanded)).containsExactly("A 0 101");
  }

  @Test
  void theModelForTheBanksLabEarnsAllButTheReport() {
    assertThat(Samples.GRADER.check("reference:banked", Rubrics.load("banks")).score())
        .isEqualByComparingTo("8");
  }
}
