package allocgrade.batch;

import static allocgrade.batch.SampleClass.contents;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allocgrade.batch.state.FolderLock;
import allocgrade.io.AtomicFiles;
import allocgrade.io.Folders;
import allocgrade.io.HarnessException;
import allocgrade.io.InputException;
import allocgrade.report.ClassEntry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
  @TempDir Path temp;
  private SampleClass sample;
  private Path out;

  @BeforeEach
  void makeClass() {
    sample = new SampleClass(temp.resolve("class"));
    out = temp.resolve("out");
  }

  @Test
  void onlyChangedHandInsAreRunAgainAndChangedScoresAreTold() {
    assertThat(sample.grade(out).changes()).isEmpty();
    assertThat(sample.grade(out).changes()).isEmpty();
    assertThat(sample.observed).isEmpty();

    sample.handIn("bo", "sound at last");
    sample.handIn("di", "sound 1");

    assertThat(sample.grade(out).changes())
        .containsExactly(
            new ScoreChange("bo", "20", "60"), new ScoreChange("di", "no hand-in", "60"));
    assertThat(sample.observed).containsExactly(SampleClass.source("sound at last"));
    assertSameAsAFreshRun();
  }

  @Test
  void newWeightsOnlyRescoreButNewWorkloadsRunAgain() {
    sample.grade(out);

    sample.rubric = SampleRubric.of(SampleRubric.TEXT.replace("points: 20", "points: 5"));
    assertThat(sample.grade(out).changes()).contains(new ScoreChange("ada", "60", "45"));
    assertThat(sample.observed).isEmpty();
    assertSameAsAFreshRun();

    sample.rubric = SampleRubric.of(SampleRubric.TEXT.replace("64KiB", "32KiB"));
    sample.grade(out);
    assertThat(sample.observed).hasSize(3);
  }

  @Test
  void marksOnlyRescoreAndShowInTheReport() throws IOException {
    sample.grade(out);
    Path form = out.resolve("marks.csv");
    String marks = Files.readString(form).replace("ada,,style,,40,", "ada,,style,30,40,Tidy work");
    Files.writeString(form, marks);

    assertThat(sample.grade(out).changes()).containsExactly(new ScoreChange("ada", "60", "90"));
    assertThat(sample.observed).isEmpty();
    assertThat(form).hasContent(marks);
    assertThat(out.resolve("submissions/ada/report.html")).content().contains("Tidy work");
  }

  @Test
  void aMistakeInTheMarksStopsTheRunBeforeAnyGrading() {
    AtomicFiles.write(out.resolve("marks.csv"), "student,criterion,points\nada,style,41\n");

    assertThatThrownBy(() -> sample.grade(out)).isInstanceOf(InputException.class);
    assertThat(sample.observed).isEmpty();
    assertThat(contents(out)).containsOnlyKeys("marks.csv");
  }

  @Test
  void identicalHandInsAreRunOnce() {
    IntStream.range(0, 8).forEach(i -> sample.handIn("ada-" + i, "sound 1"));

    assertThat(sample.grade(sample.batch(out).jobs(8)).harnessErrors()).isEmpty();
    assertThat(sample.observed).hasSize(3);
    assertSameAsAFreshRun();
  }

  @Test
  void aHarnessErrorReplacesTheOldResultAndIsTriedAgain() {
    sample.grade(out);
    sample.handIn("ada", "sound 3");
    sample.beforeObserving =
        text -> {
          throw new HarnessException("a worker died");
        };

    ClassOutcome outcome = sample.grade(out);

    assertThat(outcome.harnessErrors()).extracting(e -> e.student().id()).containsExactly("ada");
    assertThat(outcome.changes()).containsExactly(new ScoreChange("ada", "60", "no score"));
    assertThat(out.resolve("submissions/ada/result.json")).content().contains("harness-error");
    sample.beforeObserving = text -> {};
    assertThat(sample.grade(out).harnessErrors()).isEmpty();
    assertSameAsAFreshRun();
  }

  @Test
  void aResultThatCannotBeReplacedIsWithdrawn() {
    sample.grade(out);
    sample.handIn("ada", "broken now");
    sample.beforeObserving =
        text -> {
          Folders.delete(out.resolve(".allocgrade/pages/ada"));
          AtomicFiles.write(out.resolve(".allocgrade/pages/ada/in-the-way"), "");
        };

    assertThat(sample.grade(out).harnessErrors()).hasSize(1);
    assertThat(out.resolve("submissions/ada/result.json")).doesNotExist();
  }

  @Test
  void damagedStateAndReportsAreMadeAgain() {
    sample.grade(out);
    for (Path file : Folders.filesUnder(out.resolve(".allocgrade/cache")).values()) {
      byte[] bytes = Folders.read(file);
      bytes[bytes.length - 2] ^= 1;
      AtomicFiles.write(file, bytes);
    }
    AtomicFiles.write(out.resolve(".allocgrade/pages/ada"), "cut");
    AtomicFiles.write(out.resolve("submissions/bo/result.json"), "");
    Folders.delete(out.resolve("index.html"));

    sample.grade(out);

    assertThat(sample.observed).hasSize(2);
    assertSameAsAFreshRun();
  }

  @Test
  void aRunThatWasCutShortIsNotReadAndResumes() {
    sample.grade(out);
    sample.handIn("ada", "broken now");
    BatchListener cut =
        new BatchListener() {
          @Override
          public void graded(ClassEntry entry) {
            throw new IllegalStateException("cut short");
          }
        };

    assertThatThrownBy(() -> sample.grade(sample.batch(out), cut)).hasMessage("cut short");
    assertThatThrownBy(() -> Batch.grades(out)).hasMessageContaining("has not finished");
    assertThat(sample.grade(out).changes()).containsExactly(new ScoreChange("ada", "60", "20"));
    assertThat(sample.observed).isEmpty();
    assertSameAsAFreshRun();
  }

  @Test
  void aSecondRunOnTheSameFolderIsRefused() {
    FolderLock firstRun = new GradedFolder(out).lock();
    try (firstRun) {
      assertThatThrownBy(() -> sample.grade(out))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("another allocgrade is running");
    }
    assertThat(sample.grade(out).entries()).hasSize(3);
  }

  @Test
  void reportsOfAStudentWhoLeftAreSetAsideAndComeBack() {
    sample.grade(out);
    AtomicFiles.write(out.resolve("submissions/bo/notes.txt"), "ask about this");
    sample.withdraw("bo");

    assertThat(sample.grade(out).notices()).singleElement().asString().endsWith(": bo");
    assertThat(out.resolve("submissions/bo")).doesNotExist();
    assertThat(out.resolve("former/bo/notes.txt")).exists();

    sample.handIn("bo", "broken");
    sample.grade(out);
    assertThat(out.resolve("submissions/bo/notes.txt")).exists();
    assertThat(out.resolve("former")).doesNotExist();
  }

  @Test
  void anOutputFolderInsideTheInputGivesTheSameBytesTwice() {
    Path inside = sample.folder.resolve("graded");
    sample.grade(inside);
    Map<String, String> first = contents(inside);

    assertThat(sample.grade(inside).entries()).hasSize(3);
    assertThat(contents(inside)).isEqualTo(first);
  }

  @Test
  void nothingIsWrittenOverTheInput() {
    SampleClass named = new SampleClass(temp.resolve("submissions"));

    assertThatThrownBy(() -> named.grade(temp)).hasMessageContaining("mixed with the hand-ins");
    assertThatThrownBy(() -> named.grade(named.folder)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> named.grade(named.batch(out).sources(named.folder)))
        .hasMessageContaining("a folder of its own");
    assertThatThrownBy(() -> named.grade(named.batch(out).sources(sample.folder)))
        .hasMessageContaining("did not write");
  }

  @Test
  void aGradesFileOfTheUsersIsNotOverwritten() {
    AtomicFiles.write(out.resolve("grades.csv"), "last term");

    assertThatThrownBy(() -> sample.grade(out)).hasMessageContaining("is not from allocgrade");
    assertThat(out.resolve("grades.csv")).hasContent("last term");
  }

  @Test
  void exportedSourcesFollowTheClassAndSpareOtherFiles() {
    Path sources = temp.resolve("jplag");
    AtomicFiles.write(sample.folder.resolve("ada/util/Old.java"), "class Old {}");
    sample.grade(sample.batch(out).sources(sources));
    assertThat(sources.resolve("ada/util/Old.java")).exists();
    AtomicFiles.write(sources.resolve("bo/notes.txt"), "mine");
    Folders.delete(sample.folder.resolve("ada/util/Old.java"));
    sample.withdraw("bo");

    sample.grade(sample.batch(out).sources(sources));

    assertThat(contents(sources))
        .containsOnlyKeys("ada/Heap.java", "bo/notes.txt", "cy/Heap.java")
        .containsEntry("cy/Heap.java", SampleClass.source("sound 2"));
  }

  @Test
  void editedReportsStopTheRunBeforeAnyGradingAndAreAllNamed() {
    sample.grade(out);
    sample.handIn("cy", "broken now");
    AtomicFiles.write(out.resolve("submissions/ada/report.html"), "mine");
    AtomicFiles.write(out.resolve("submissions/bo/result.json"), "mine");

    assertThatThrownBy(() -> sample.grade(out))
        .hasMessageContainingAll("report.html was changed", "result.json was changed");
    assertThat(sample.observed).isEmpty();
    assertThat(Batch.grades(out).grades()).hasSize(3);
    assertThat(out.resolve("submissions/ada/report.html")).hasContent("mine");
  }

  @Test
  void aTraceOfTheUsersAndNamesTypedIntoTheFormAreKept() throws IOException {
    sample.grade(out);
    Path form = out.resolve("marks.csv");
    String named = Files.readString(form).replace("ada,,", "ada,Ada Sample,");
    Files.writeString(form, named);
    AtomicFiles.write(out.resolve("submissions/ada/overlap.trace"), "a 0 8");
    sample.handIn("ada", "sound 9");

    sample.grade(out);

    assertThat(form).hasContent(named);
    assertThat(out.resolve("submissions/ada/overlap.trace")).hasContent("a 0 8");
  }

  @Test
  void anEditedSourceIsNotExportedOver() {
    Path sources = temp.resolve("jplag");
    sample.grade(sample.batch(out).sources(sources));
    AtomicFiles.write(sources.resolve("bo/Heap.java"), "mine");

    assertThatThrownBy(() -> sample.grade(sample.batch(out).sources(sources)))
        .hasMessageContaining("Heap.java was changed");
    sample.withdraw("bo");
    sample.grade(sample.batch(out).sources(sources));
    assertThat(sources.resolve("bo/Heap.java")).hasContent("mine");
  }

  @Test
  void marksThatAreNotReadAreNamed() {
    sample.grade(out);
    String marks = "student,criterion,points\nada,style,5\n";
    Stream.of("marks (1).csv", "Marks.xlsx", "~$marks.xlsx", "remarks.txt")
        .forEach(name -> AtomicFiles.write(out.resolve(name), marks));
    Stream.of("lab.csv", "lab.ods", "lab2.csv")
        .forEach(name -> AtomicFiles.write(temp.resolve(name), marks));

    assertThat(sample.grade(sample.batch(out).marks(List.of(temp.resolve("lab.csv")))).notices())
        .map(
            notice ->
                Path.of(notice.substring(0, notice.indexOf(" was NOT read")))
                    .getFileName()
                    .toString())
        .containsExactlyInAnyOrder("marks (1).csv", "Marks.xlsx", "lab.ods");
  }

  private void assertSameAsAFreshRun() {
    Path fresh = temp.resolve("fresh");
    sample.grade(sample.batch(fresh).jobs(1));
    assertThat(contents(out)).isEqualTo(contents(fresh));
  }
}
