package allocgrade.batch;

import static allocgrade.batch.SampleClass.contents;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allocgrade.io.AtomicFiles;
import allocgrade.io.Folders;
import allocgrade.io.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MergeTest {
  @TempDir Path temp;
  private SampleClass sample;
  private Path merged;

  @BeforeEach
  void makeClass() {
    sample = new SampleClass(temp.resolve("class"));
    AtomicFiles.write(sample.folder.resolve("notes.txt"), "not a hand-in");
    merged = temp.resolve("merged");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void mergedShardsEqualOneRun(int count) {
    Path whole = temp.resolve("whole");
    sample.grade(whole);

    merge(IntStream.range(0, count).mapToObj(i -> shard(count - i, count)).toArray(Path[]::new));

    assertThat(contents(merged)).isEqualTo(contents(whole));
    assertThat(Batch.grades(merged)).isEqualTo(Batch.grades(whole));
    AtomicFiles.write(merged.resolve("marks.csv"), "student,criterion,points\nbo,style,5\n");
    assertThat(sample.grade(merged).changes()).containsExactly(new ScoreChange("bo", "20", "25"));
    assertThat(sample.observed).isEmpty();
  }

  @Test
  void missingDoubledAndDamagedShardsAreRefused() {
    Path first = shard(1, 2);
    Path second = shard(2, 2);

    assertRefused("missing shards: 2/2", first);
    assertRefused("both hold shard 1/2", first, second, first);
    assertRefused("holds no class", first, sample.folder);
    assertRefused("same number of shards", first, shard(2, 3));
    Folders.delete(second.resolve("submissions/bo/report.html"));
    assertRefused("Grade shard 2/2 again", first, second);
    assertThatThrownBy(() -> Batch.grades(first)).hasMessageContaining("only shard 1/2");
  }

  @Test
  void shardsOfDifferentRunsAreRefused() {
    Path first = shard(1, 2);
    Path second = temp.resolve("other");
    Path marks = temp.resolve("marks.csv");
    AtomicFiles.write(marks, "student,criterion,points\nada,style,5\n");

    sample.grade(sample.batch(second).shard(new Shard(2, 2)).marks(List.of(marks)));
    assertRefused("same set of marks", first, second);
    sample.handIn("di", "sound 3");
    assertRefused("same download", first, shard(2, 2));
    sample.rubric = SampleRubric.of(SampleRubric.TEXT.replace("points: 20", "points: 5"));
    assertRefused("same rubric", first, shard(2, 2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0/2", "3/2", "1/0", "2", "a/b", "1/99999999999"})
  void anImpossibleShardIsRefused(String text) {
    assertThatThrownBy(() -> Shard.parse(text)).isInstanceOf(InputException.class);
  }

  private Path shard(int number, int count) {
    Path out = temp.resolve("shard-" + number + "-of-" + count);
    sample.grade(sample.batch(out).shard(new Shard(number, count)));
    return out;
  }

  private void merge(Path... shards) {
    new Merge(List.of(shards)).into(merged, sample.rubric);
  }

  private void assertRefused(String message, Path... shards) {
    assertThatThrownBy(() -> merge(shards))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
    assertThat(merged).doesNotExist();
  }
}
