package allocgrade.batch;

import static allocgrade.batch.SampleClass.contents;
import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.io.AtomicFiles;
import allocgrade.io.Folders;
import allocgrade.rubric.Rubric;
import allocgrade.rubric.Rubrics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A later run skips what it can, and must still write exactly what a first run would. */
class GradingAgainTest {
  @TempDir Path temp;
  private SampleClass sample;
  private Path out;

  @BeforeEach
  void makeClass() {
    sample = new SampleClass(temp.resolve("class"));
    out = temp.resolve("out");
  }

  @Test
  void aChangeIsSeenThoughSizeAndTimeAreTheSame() throws IOException {
    Path source = sample.folder.resolve("ada/Heap.java");
    FileTime time = Files.getLastModifiedTime(source);
    sample.grade(out);
    sample.handIn("ada", "wrong 1");
    Files.setLastModifiedTime(source, time);

    assertThat(sample.grade(out).changes()).containsExactly(new ScoreChange("ada", "60", "20"));
  }

  @Test
  void aChangeIsSeenInAHandInWithTooManyFilesToCompare() {
    IntStream.range(0, 250)
        .forEach(n -> AtomicFiles.write(sample.folder.resolve("ada/.git/object-" + n), "x"));
    sample.grade(out);
    sample.handIn("ada", "wrong 1");

    assertThat(sample.grade(out).changes()).containsExactly(new ScoreChange("ada", "60", "20"));
  }

  @Test
  void anotherSubfolderOfTheSameFilesIsUnpackedAgain() {
    AtomicFiles.write(sample.folder.resolve("ada/lab1/Heap.java"), SampleClass.source("sound 7"));
    AtomicFiles.write(sample.folder.resolve("ada/lab2/Heap.java"), SampleClass.source("wrong"));
    sample.grade(sample.batch(out).subfolder("lab1"));

    assertThat(sample.grade(sample.batch(out).subfolder("lab2")).changes())
        .containsExactly(new ScoreChange("ada", "60", "20"));
  }

  @Test
  void aKeptFileThatIsCutShortIsUnpackedAgain() {
    String report = "%PDF-1.4\n" + "x".repeat(40_000);
    AtomicFiles.write(sample.folder.resolve("ada/report.pdf"), report);
    sample.grade(out);
    Path kept =
        Folders.list(out.resolve(".allocgrade/hand-ins/ada")).stream()
            .filter(file -> !file.endsWith("index"))
            .findAny()
            .orElseThrow();
    AtomicFiles.write(kept, "%PDF");

    sample.grade(out);

    assertThat(kept).hasContent(report);
  }

  @Test
  void picturesAndMeasuresFollowTheCodeAndSurviveNewWeights() throws IOException {
    Path heap = temp.resolve("real/ada/Heap.java");
    String overlapping =
        """
        import allocgrade.spi.*;
        public class Heap implements Allocator {
          int next;
          public void init(Memory memory) {}
          public int allocate(int size) { return next += 8; }
          public void free(int address) {}
        }
        """;
    String standard = Files.readString(Rubrics.load("standard").file());
    AtomicFiles.write(heap, overlapping);
    gradeReally(standard, out);
    assertThat(out.resolve("submissions/ada/report.html")).content().contains("class=\"heap\"");

    String reweighted = standard.replace("points: 10", "points: 17");
    gradeReally(reweighted, out);
    gradeReally(reweighted, temp.resolve("fresh"));
    assertThat(contents(out.resolve("submissions")))
        .isEqualTo(contents(temp.resolve("fresh/submissions")));

    AtomicFiles.write(heap, overlapping.replace("+= 8", "+= 16"));
    gradeReally(reweighted, out);
    gradeReally(reweighted, temp.resolve("fresh again"));
    assertThat(contents(out.resolve("submissions")))
        .isEqualTo(contents(temp.resolve("fresh again/submissions")))
        .isNotEqualTo(contents(temp.resolve("fresh/submissions")));
  }

  @Test
  void staffTemplatesAreDrawnAfresh() {
    Path file = temp.resolve("rubric/rubric.yaml");
    AtomicFiles.write(
        file.resolveSibling("templates/report.ftlh"), "<@once name='charts'>${score}</@once>");
    for (String points : List.of("20", "5")) {
      AtomicFiles.write(file, SampleRubric.TEXT.replace("points: 20", "points: " + points));
      sample.rubric = Rubrics.load(file.toString());
      sample.grade(out);

      assertThat(out.resolve("submissions/bo/report.html")).hasContent(points);
    }
  }

  private void gradeReally(String rubricText, Path folder) {
    Rubric rubric = Rubrics.parse(temp.resolve("standard/rubric.yaml"), rubricText);
    new Batch(List.of(temp.resolve("real/ada").toString()), rubric, folder)
        .jobs(1)
        .run(BatchListener.NONE);
  }
}
