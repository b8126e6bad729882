package allocgrade.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allocgrade.gradebook.marks.MarkChange;
import allocgrade.gradebook.marks.TypedMark;
import allocgrade.io.AtomicFiles;
import allocgrade.io.Folders;
import allocgrade.io.InputException;
import allocgrade.io.TextFiles;
import allocgrade.report.ClassEntry;
import allocgrade.rubric.Rubrics;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkingTest {
  @TempDir Path temp;
  private SampleClass sample;
  private Path out;
  private Path marks;

  @BeforeEach
  void grade() {
    sample = new SampleClass(temp.resolve("class"));
    AtomicFiles.write(temp.resolve("rubric/rubric.yaml"), SampleRubric.TEXT);
    sample.rubric = Rubrics.load(temp.resolve("rubric").toString());
    out = temp.resolve("out");
    marks = out.resolve("marks.csv");
    sample.grade(out);
  }

  @Test
  void savingWritesWhatGradingAgainWouldWrite() {
    try (GradedClass graded = open()) {
      save(graded, "ada", "style", "30", "Tidy");
      save(graded, "bo", "basics", "50%", "Nearly");
      save(graded, "bo", "line 1 of Heap.java", "", "Why <here>?");
    }
    Map<String, String> saved = SampleClass.contents(out);

    assertThat(saved.get("grades.csv")).containsPattern("ada.*,90,");
    assertThat(saved.get("submissions/bo/report.html"))
        .contains("Nearly", "Why &lt;here&gt;?", "// broken");
    assertThat(sample.grade(out).changes()).isEmpty();
    assertThat(SampleClass.contents(out)).containsAllEntriesOf(saved);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"=1+1", "- a\n\n- b;=c", "\"quoted\", and more", "5", "très bien 好", "tab\there"})
  void aCommentComesBackAsItWasTyped(String comment) {
    try (GradedClass graded = open()) {
      save(graded, "ada", "style", "2,5", comment);
    }
    try (GradedClass graded = open()) {
      assertThat(mark(graded, "ada")).isEqualTo(new TypedMark("2.5", comment));
    }
    assertThat(text(marks)).doesNotContain(",=", ";=", "\n-");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void aFileKeepsItsSeparatorAndItsOwnColumns(String charset) {
    AtomicFiles.write(
        marks,
        "Lab 3\r\nMine;Student;Criterion;Points\r\nété à côté;bo;style;1,5"
            .getBytes(Charset.forName(charset)));
    try (GradedClass graded = open()) {
      save(graded, "ada", "style", "2.5", "好; good");
      assertThat(mark(graded, "bo").points()).isEqualTo("1.5");
    }

    assertThat(text(marks))
        .isEqualTo(
            "Lab 3\r\nMine;Student;Criterion;Points;comment;saved in page 1\r\nété à côté;bo;style;1,5;;\r\n;ada;style;2,5;\"好; good\";\r\n");
  }

  @Test
  void badPointsAndAStaleViewChangeNothing() {
    try (GradedClass one = open();
        GradedClass other = open()) {
      save(one, "ada", "style", "30", "");
      String before = text(marks);

      assertThat(
              other.save(
                  new MarkChange("ada", "style", TypedMark.NONE, new TypedMark("5", "")),
                  Shard.WHOLE))
          .isFalse();
      assertThatThrownBy(() -> save(other, "bo", "style", "41", ""))
          .hasMessageContaining("from 0 to 40");
      assertThatThrownBy(() -> save(other, "bo", "styl", "1", ""))
          .hasMessageContaining("takes no points");
      assertThatThrownBy(() -> save(other, "bo", "style", "1", "a\nb,c,style"))
          .hasMessageContaining("Reword");
      assertThat(text(marks)).isEqualTo(before);
      assertThat(mark(other, "ada").points()).isEqualTo("30");
    }
  }

  @Test
  void aSpreadsheetThatSavesAnOlderCopyLosesNothing() {
    String openedInASpreadsheet = text(marks);
    try (GradedClass graded = open()) {
      save(graded, "ada", "style", "30", "Tidy");
      save(graded, "cy", "style", "1", "Mine");
      save(graded, "cy", "line 1 of Heap.java", "", "Here");
    }
    AtomicFiles.write(
        marks,
        openedInASpreadsheet
            .replace("bo,,style,", "bo,,style,7")
            .replace("cy,,style,", "cy,,style,9"));

    ClassOutcome outcome = sample.grade(out);

    assertThat(outcome.entries())
        .map(entry -> entry.score().intValue())
        .containsExactly(90, 27, 69);
    assertThat(String.join("\n", outcome.notices()))
        .contains("lacked 2 changes", "The marking page had '1 Mine'");
    assertThat(text(marks)).contains("line 1 of Heap.java", "The marking page had: 1 Mine");
  }

  @Test
  void aMarkThatASpreadsheetClearsStaysCleared() {
    try (GradedClass graded = open()) {
      save(graded, "ada", "style", "30", "");
      AtomicFiles.write(marks, text(marks).replace("style,30", "style,"));

      assertThat(graded.follow().report("ada").isPending()).isTrue();
      assertThat(graded.state().notices()).isEmpty();
      save(graded, "ada", "style", "31", "");
    }
    Folders.delete(marks);
    sample.grade(out);
    assertThat(sample.grade(out).entries()).allMatch(ClassEntry::awaitsMarks);
  }

  @Test
  void aMistakeInTheFileIsAProblemUntilItIsMended() {
    try (GradedClass graded = open()) {
      String sound = text(marks);
      AtomicFiles.write(marks, sound.replace("bo,,style,", "bo,,style,many"));

      assertThat(graded.follow().problem()).contains("row 4", "'many' is not a number");
      assertThatThrownBy(() -> save(graded, "ada", "style", "1", ""))
          .isInstanceOf(InputException.class);
      AtomicFiles.write(marks, sound);
      assertThat(graded.follow().problem()).isEmpty();
    }
  }

  @Test
  void aPartIsSavedInAFileThatCanBeSentBack() {
    Path copy = temp.resolve("copy");
    Folders.filesUnder(out)
        .forEach((name, file) -> AtomicFiles.write(copy.resolve(name), Folders.read(file)));
    try (GradedClass graded = GradedClass.open(copy, List.of())) {
      graded.save(
          new MarkChange("bo", "style", TypedMark.NONE, new TypedMark("12", "")), new Shard(2, 3));
    }
    Folders.move(copy.resolve("marks-part-2.csv"), out.resolve("marks-part-2.csv"));

    try (GradedClass graded = open()) {
      assertThat(graded.state().report("bo").entry().score()).isEqualByComparingTo("32");
    }
  }

  @Test
  void aMergedFolderIsEnoughByItself() {
    Path named = temp.resolve("mine.csv");
    AtomicFiles.write(named, "student,criterion,points\nbo,style,4\n");
    byte[] pdf = ("%PDF-" + "x".repeat(50_000)).getBytes(UTF_8);
    AtomicFiles.write(sample.folder.resolve("bo/report.pdf"), pdf);
    List<Path> shards = List.of(temp.resolve("1"), temp.resolve("2"));
    for (int i = 0; i < 2; i++) {
      sample.grade(sample.batch(shards.get(i)).shard(new Shard(i + 1, 2)).marks(List.of(named)));
    }
    Path merged = temp.resolve("merged");
    new Merge(shards).into(merged, sample.rubric);
    assertThatThrownBy(() -> GradedClass.open(shards.get(0), List.of()))
        .hasMessageContaining("Merge the shards");
    Folders.filesUnder(temp).values().stream()
        .filter(file -> !file.startsWith(merged))
        .forEach(Folders::delete);

    try (GradedClass graded = GradedClass.open(merged, List.of())) {
      save(graded, "ada", "style", "30", "");
      assertThat(graded.work("bo").result().score()).isEqualByComparingTo("24");
      assertThat(graded.work("bo").handIn().attachments().get(0).content()).isEqualTo(pdf);
      assertThat(text(merged.resolve("marks-2.csv"))).contains("bo,style,4", "ada,style,30");
    }
  }

  @Test
  void aCorrectedFileIsGradedAndShownAsADifference() {
    AtomicFiles.write(
        out.resolve("mends/BO/heap.java"),
        SampleClass.source("sound now").replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
    AtomicFiles.write(out.resolve("mends/nobody/Heap.java"), "");
    assertThat(String.join("\n", sample.grade(out).notices()))
        .contains("no deduction: bo", "nobody");
    try (GradedClass graded = open()) {
      save(graded, "bo", "mend-penalty", "5%", "A typo");

      assertThat(graded.work("bo").result().score()).isEqualByComparingTo("55");
      assertThat(out.resolve("submissions/bo/report.html"))
          .content()
          .containsPattern("<del>.*// broken</del><ins>.*// sound now</ins>")
          .contains("A typo");
      assertThat(sample.folder.resolve("bo/Heap.java")).hasContent(SampleClass.source("broken"));

      graded.mend("bo", "Heap.java", null);
      assertThat(graded.work("bo").result().score()).isEqualByComparingTo("15");
    }
  }

  @Test
  void aNewHandInUnderAnOldCorrectionNeedsAPerson() {
    AtomicFiles.write(out.resolve("mends/bo/Heap.java"), SampleClass.source("sound now"));
    sample.grade(out);
    try (GradedClass graded = open()) {
      sample.handIn("bo", "another try");
      sample.grade(out);

      assertThat(graded.follow().report("bo").changedAfterMarking()).isTrue();
      graded.keepMarks("bo");
    }
    assertThat(sample.grade(out).notices()).noneMatch(notice -> notice.contains("needs a person"));
  }

  @Test
  void copiesAreListedForStaffAloneAndGoWhenTheyDo() {
    byte[] design = Folders.read(Path.of("src/test/resources/designs/buddy/Buddy.java"));
    Stream.of("ada", "cy")
        .forEach(id -> AtomicFiles.write(sample.folder.resolve(id + "/Heap.java"), design));
    sample.grade(out);

    assertThat(out.resolve("similar.csv"))
        .hasContent(
            "first,second,reason,page\nada,cy,\"the same code, letter for letter\",similar/1.html");
    assertThat(out.resolve("index.html")).content().contains("href=\"similar/1.html\"");
    assertThat(out.resolve("submissions/ada/report.html")).content().doesNotContain("alike");

    sample.handIn("cy", "own work");
    sample.grade(out);
    assertThat(out.resolve("similar.csv")).hasContent("first,second,reason,page");
    assertThat(out.resolve("similar")).doesNotExist();
  }

  private GradedClass open() {
    return GradedClass.open(out, List.of());
  }

  private static void save(
      GradedClass graded, String id, String target, String points, String comment) {
    assertThat(
            graded.save(
                new MarkChange(id, target, TypedMark.NONE, new TypedMark(points, comment)),
                Shard.WHOLE))
        .isTrue();
  }

  private static TypedMark mark(GradedClass graded, String id) {
    return graded.state().report(id).marks().get("style");
  }

  private static String text(Path file) {
    return TextFiles.decode(Folders.read(file)).text();
  }
}
