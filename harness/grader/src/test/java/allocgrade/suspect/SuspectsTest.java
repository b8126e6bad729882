package allocgrade.suspect;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.batch.Batch;
import allocgrade.batch.BatchListener;
import allocgrade.finding.Access;
import allocgrade.finding.Call;
import allocgrade.finding.Finding;
import allocgrade.finding.SourceLocation;
import allocgrade.finding.Suspect;
import allocgrade.intake.SourceFile;
import allocgrade.report.ClassEntry;
import allocgrade.report.ResultJson;
import allocgrade.rubric.Rubric;
import allocgrade.rubric.Rubrics;
import allocgrade.score.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SuspectsTest {
  private static final Rubric FRAGMENTS = Rubrics.load("fragments");

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      explicit-list # fragments # if (s < need) continue; # if (s <= need) continue; # One small change
      explicit-list # fragments # unlink(right); # '' # missing next to this line
      explicit-list # fragments # right < end && !used(right) # !used(right) # ''
      gap-list # '' # g[1] >= need # g[1] > need # One small change
      gap-list # '' # size <= 0 # size < 0 # One small change
      next-fit # '' # PREV = 8; # PREV = 4; # One small change
      """)
  void theFaultyLineIsASuspect(
      String design, String rubric, String before, String after, String words) throws IOException {
    SampleBug bug = SampleBug.of(design, "", before, after);
    Finding first =
        SampleBug.grade(bug.source(), rubric.isEmpty() ? SampleBug.RUBRIC : FRAGMENTS)
            .findings()
            .get(0);
    assertThat(first.suspects())
        .hasSizeLessThanOrEqualTo(3)
        .filteredOn(bug::isNamedBy)
        .anyMatch(suspect -> suspect.reason().contains(words));
  }

  @Test
  void aStaleFooterIsTracedToTheWriteOfItsHeader() throws IOException {
    SampleBug bug = staleFooter();
    Finding first = SampleBug.grade(bug.source(), FRAGMENTS).findings().get(0);
    assertThat(first.suspects())
        .filteredOn(bug::isNamedBy)
        .anyMatch(suspect -> suspect.reason().contains("but the end of that block"));
    assertThat(first.reproducer().accesses())
        .filteredOn(access -> access.kind() == Access.Kind.WRITE)
        .anyMatch(
            access ->
                bug.faultyLines().contains(access.calls().get(0).location().line())
                    && access.calls().get(0).method().equals("allocate"));
  }

  @Test
  void theSampleThatReservesAByteTooFewIsPointedAtItsRounding() {
    Finding first =
        SampleBug.GRADER
            .check("../../submissions/sample-hal.zip", Rubrics.load("standard"))
            .findings()
            .get(0);
    assertThat(first.suspects())
        .extracting(Suspect::location)
        .contains(new SourceLocation("lab3/HoleListAllocator.java", 98));
  }

  @Test
  void theUntouchedStarterHasNoSuspects() {
    Rubric basic = Rubrics.load("basic");
    assertThat(SampleBug.grade(basic.starter().get(0), basic).findings())
        .isNotEmpty()
        .allMatch(found -> found.suspects().isEmpty());
  }

  @Test
  void theFailingAccessHasItsCallChain() throws IOException {
    SampleBug bug =
        SampleBug.of(
            "explicit-list",
            "",
            "if (n != NIL) mem.putInt(n + 8, p);",
            "mem.putInt(n + 99999, p);");
    Finding first = SampleBug.grade(bug.source(), FRAGMENTS).findings().get(0);
    assertThat(first.reproducer().calls())
        .extracting(Call::method)
        .containsExactly("unlink", "allocate");
  }

  @Test
  void aRubricCanTurnSuspectsOffAndNoScoreChanges(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("rubric.yaml"),
            Files.readString(SampleBug.RUBRIC.file()) + "suspects: false\n");
    Result without = SampleBug.grade(staleFooter().source(), Rubrics.load(file.toString()));
    Result with = SampleBug.grade(staleFooter().source(), SampleBug.RUBRIC);
    assertThat(with.findings().get(0).suspects()).isNotEmpty();
    assertThat(without.findings())
        .isEqualTo(with.findings().stream().map(found -> found.withSuspects(List.of())).toList());
    assertThat(without.score()).isEqualTo(with.score());
    assertThat(Rubrics.load(file.toString()).plan().withNearMisses().diagnosis().nearMisses())
        .isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "while (need < 0 || size == 0) need++;",
        "if (need <= size) allocate(size);",
        "for (List<Object> all = new ArrayList<>(); need <= size; ) all.add(new long[1 << 20]);"
      })
  void editsThatLoopRecurseOrFillTheHeapChangeNoResult(String trap) throws IOException {
    SampleBug plain =
        SampleBug.of("explicit-list", "", "if (s < need) continue;", "if (s <= need) continue;");
    String text =
        plain.source().text().replace("int b = find(need);", trap + " int b = find(need);");
    Result trapped = SampleBug.grade(new SourceFile(plain.source().path(), text), FRAGMENTS);
    Result expected = SampleBug.grade(plain.source(), FRAGMENTS);
    assertThat(trapped.score()).isEqualTo(expected.score());
    assertThat(trapped.findings())
        .extracting(Finding::message)
        .isEqualTo(expected.findings().stream().map(Finding::message).toList());
  }

  @Test
  void aNearMissIsGradedForStaffAloneAndIsRescoredWithoutARun(@TempDir Path folder)
      throws IOException {
    SampleBug bug = SampleBug.of("gap-list", "", "g[1] -= need;", "g[1] += need;");
    Files.writeString(
        Files.createDirectories(folder.resolve("class/ada")).resolve("Gaps.java"),
        bug.source().text());
    Files.writeString(
        Files.createDirectories(folder.resolve("class/bo")).resolve("Gaps.java"),
        SampleBug.sound("gap-list").text());
    String yaml = Files.readString(SampleBug.RUBRIC.file());

    List<ClassEntry> entries = batch(folder, yaml, 2);
    assertThat(entries.get(1).lift()).isNull();
    assertThat(entries.get(0).lift().score()).isEqualTo(entries.get(1).score());
    assertThat(bug.faultyLines()).contains(entries.get(0).lift().location().line());
    assertThat(folder.resolve("out/index.html"))
        .content()
        .contains("of Gaps.java would lift this from");
    assertThat(folder.resolve("out/submissions/ada/report.html"))
        .content()
        .doesNotContain("would lift")
        .contains("Look here first");
    Result alone = SampleBug.GRADER.check(folder.resolve("class/ada").toString(), SampleBug.RUBRIC);
    assertThat(alone.observations().nearMiss()).isNull();
    assertThat(folder.resolve("out/submissions/ada/result.json"))
        .hasContent(ResultJson.text(alone));

    List<ClassEntry> reweighted = batch(folder, yaml.replace("points: 1", "points: 3"), 0);
    assertThat(reweighted.get(0).lift().score())
        .isEqualTo(reweighted.get(1).score())
        .isGreaterThan(entries.get(1).score());
  }

  private static List<ClassEntry> batch(Path folder, String yaml, int expectedRuns)
      throws IOException {
    Rubric rubric = Rubrics.load(Files.writeString(folder.resolve("rubric.yaml"), yaml).toString());
    int[] runs = {0};
    BatchListener listener =
        new BatchListener() {
          @Override
          public void ran(int handIns, String protection) {
            runs[0] = handIns;
          }
        };
    List<ClassEntry> entries =
        new Batch(List.of(folder.resolve("class").toString()), rubric, folder.resolve("out"))
            .jobs(1)
            .run(listener)
            .entries();
    assertThat(runs[0]).isEqualTo(expectedRuns);
    return entries;
  }

  private static SampleBug staleFooter() throws IOException {
    return SampleBug.of(
        "explicit-list",
        "",
        "setTags(b + need, have - need, false);",
        "mem.putInt(b + need, have - need);");
  }
}
