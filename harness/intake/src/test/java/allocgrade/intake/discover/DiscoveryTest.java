package allocgrade.intake.discover;

import static allocgrade.intake.discover.Packing.HEAP;
import static allocgrade.intake.discover.Packing.heapAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allocgrade.intake.HandIn;
import allocgrade.intake.SourceFile;
import allocgrade.intake.Unused;
import allocgrade.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiscoveryTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"", "zip", "tar.gz", "7z"})
  void aClassIsTheSamePackedOrNot(String format) throws IOException {
    Packing files =
        heapAt("class/ada/src/Heap.java")
            .with("class/bob.zip", heapAt("Heap.java").as("zip"))
            .with("class/cy.java", HEAP)
            .with("class/di/notes.txt", "to do")
            .with("class/README.md", "")
            .with("class/.DS_Store", "")
            .with("class/marks/.allocgrade/lock", "");

    try (Download download =
        discover(
            format.isEmpty() ? files.writeTo(folder) : write("all." + format, files.as(format)))) {
      assertThat(download.layout()).isEqualTo("folder");
      assertThat(ids(download)).containsExactly("ada", "bob", "cy", "di");
      assertThat(download.submissions().parallelStream().map(s -> s.unpack().sources().size()))
          .containsExactly(1, 1, 1, 0);
      assertThat(download.unused())
          .extracting(Unused::input)
          .containsExactly(".DS_Store", "README.md", "marks");
    }
  }

  @Test
  void aDownloadTooLargeForMemoryIsReadFromTemporaryFiles() throws IOException {
    byte[] bulk = new byte[5 << 20];
    new Random(1).nextBytes(bulk);
    Packing files =
        heapAt("bob/Heap.java").with("ada.zip", heapAt("Heap.java").with("data", bulk).as("zip"));

    try (Download download = discover(write("class.tar", files.as("tar")))) {
      assertThat(download.submissions())
          .map(s -> s.unpack().sources().get(0).text())
          .containsExactly(HEAP, HEAP);
    }
  }

  @Test
  void oneHandInIsNotMistakenForAClass() throws IOException {
    Packing twoFiles = heapAt("Heap.java").with("Block.java", "class Block {}");

    assertThat(idsOf(write("ada.zip", twoFiles.as("zip")))).containsExactly("ada");
    assertThat(idsOf(twoFiles.writeTo(folder.resolve("bob")))).containsExactly("bob");
    assertThat(idsOf(heapAt("src/Heap.java").with("docs/a.txt", "").writeTo(folder.resolve("cy"))))
        .containsExactly("cy");
    assertThat(
            idsOf(
                write(
                    "di.tar.gz",
                    heapAt("lab/starter/Heap.java").with("lab/mine/Heap.java", HEAP).as("tar.gz"))))
        .containsExactly("di");
    assertThat(idsOf(folder.resolve("bob/Heap.java"))).containsExactly("Heap");
  }

  @Test
  void aClassOfOneKeepsTheStudentsName() throws IOException {
    assertThat(idsOf(heapAt("ada/src/Heap.java").writeTo(folder.resolve("one"))))
        .containsExactly("ada");
    assertThat(idsOf(heapAt("bob.java").writeTo(folder.resolve("two")))).containsExactly("bob");
  }

  @Test
  void severalPathsAreHandInsOrElseSections() throws IOException {
    heapAt("a/ada/Heap.java")
        .with("a/bob/Heap.java", HEAP)
        .with("b/ada/Heap.java", HEAP)
        .with("b/cy/Heap.java", HEAP)
        .writeTo(folder);

    assertThat(idsOf(folder.resolve("b"), folder.resolve("a")))
        .containsExactly("ada", "ada-2", "bob", "cy");
    assertThat(idsOf(folder.resolve("a/ada"), folder.resolve("b/cy"), folder.resolve("b/cy")))
        .containsExactly("ada", "cy");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bo_102_9_New.java", "renamed_102_9999_New.java", "BO-102.java"})
  void anExtraFileIsANewerAttemptWhereverItIsGiven(String name) throws IOException {
    Packing canvas = heapAt("ada_101_9001_Heap.java").with("bo_LATE_102_9002_Heap.java", HEAP);
    new Packing()
        .with("download.zip", canvas.as("zip"))
        .with(name, HEAP + "// new")
        .writeTo(folder);

    for (Path[] paths :
        new Path[][] {{folder}, {folder.resolve(name), folder.resolve("download.zip")}}) {
      try (Download download = discover(paths)) {
        assertThat(ids(download)).containsExactly("ada-101", "bo-102");
        Submission bo = download.submissions().get(1);
        assertThat(bo.unpack().sources()).map(SourceFile::text).containsExactly(HEAP + "// new");
        assertThat(bo.student().late()).isTrue();
        assertThat(download.unused())
            .extracting(Unused::input)
            .containsExactly("bo_LATE_102_9002_Heap.java");
      }
    }
  }

  @Test
  void anExtraReportJoinsTheCodeButTwoExtraArchivesAreRefused() throws IOException {
    heapAt("class/ada/Heap.java")
        .with("class/bo/Heap.java", HEAP)
        .with("class/cy/Heap.java", HEAP)
        .with("bo.pdf", "%PDF")
        .with("ada.java", HEAP)
        .with("ada.zip", heapAt("Heap.java").as("zip"))
        .writeTo(folder);

    try (Download download =
        discover(folder.resolve("class"), folder.resolve("bo.pdf"), folder.resolve("ada.zip"))) {
      assertThat(download.submissions())
          .map(Submission::inputs)
          .containsExactly(List.of("ada.zip"), List.of("bo", "bo.pdf"), List.of("cy"));
    }
    assertThatThrownBy(
            () ->
                idsOf(
                    folder.resolve("class"), folder.resolve("ada.java"), folder.resolve("ada.zip")))
        .hasMessageContaining("would each replace the hand-in of ada");
  }

  @Test
  void sectionsAreToldFromStudentsWithSeveralLabs() throws IOException {
    Packing files = new Packing();
    Stream.of(
            "s/mon/gr1",
            "s/mon/ada",
            "s/tue/gr1",
            "s/tue/bo",
            "l/ada/lab2",
            "l/ada/lab3",
            "l/bo/lab2",
            "l/bo/lab3")
        .forEach(path -> files.with(path + "/Heap.java", HEAP));
    files.writeTo(folder);

    assertThat(idsOf(folder.resolve("s")))
        .containsExactly("mon-ada", "mon-gr1", "tue-bo", "tue-gr1");
    try (Download labs = discover(folder.resolve("l"));
        Download told = Intake.discover(List.of(folder.resolve("l").toString()), "sections")) {
      assertThat(ids(labs)).containsExactly("ada", "bo");
      assertThat(labs.notices()).singleElement().asString().contains("If they are sections");
      assertThat(ids(told)).hasSize(4);
    }
  }

  @Test
  void oneSubfolderIsGradedAtAnyDepthAndInArchives() throws IOException {
    heapAt("ada/lab2/Old.java")
        .with("ada/Lab3/src/Heap.java", HEAP)
        .with("bo.zip", heapAt("repo/lab2/Old.java").with("repo/lab3/Heap.java", HEAP).as("zip"))
        .with("cy/lab2/Old.java", HEAP)
        .writeTo(folder);

    try (Download download = discover(folder)) {
      List<HandIn> handIns =
          download.submissions().stream().map(one -> one.unpack("lab3/")).toList();
      assertThat(handIns)
          .flatMap(HandIn::sources)
          .map(SourceFile::path)
          .containsExactly("src/Heap.java", "Heap.java");
      assertThat(handIns.get(2).rejection().message()).contains("no folder named lab3");
    }
  }

  @Test
  void idsAreSafeAndUniqueIgnoringCase() throws IOException {
    Packing files = new Packing();
    Stream.of("ada", "Ada", "ada-2", "a<b>:c", "con", "dot.", "x".repeat(300))
        .forEach(name -> files.with(name + "/Heap.java", HEAP));

    assertThat(idsOf(write("class.zip", files.as("zip"))))
        .containsExactly("Ada", "a_b__c", "ada-2", "ada-3", "con_", "dot_", "x".repeat(120));
  }

  @Test
  void clonesAreNamedAsSuch() throws IOException {
    heapAt("ada/Heap.java")
        .with("ada/.git/HEAD", "")
        .with("bob/Heap.java", HEAP)
        .with("bob/.git/HEAD", "")
        .writeTo(folder);

    try (Download download = discover(folder)) {
      assertThat(download.layout()).isEqualTo("git");
    }
  }

  @Test
  void theUserCanNameTheLayout() throws IOException {
    List<String> path =
        List.of(
            heapAt("ada_123_4567_Heap.java")
                .with("bob_124_4568_Heap.java", HEAP)
                .writeTo(folder.resolve("all"))
                .toString());

    try (Download plain = Intake.discover(path, "Folder");
        Download single = Intake.discover(path, "single")) {
      assertThat(ids(plain)).containsExactly("ada_123_4567_Heap", "bob_124_4568_Heap");
      assertThat(ids(single)).containsExactly("all");
    }
    assertThatThrownBy(() -> Intake.discover(path, "moodle"))
        .hasMessageContaining("no file in all is named as in a moodle download");
    assertThatThrownBy(() -> Intake.discover(path, "canvass"))
        .hasMessageContaining("Did you mean 'canvas'?");
  }

  @Test
  void nothingToGradeIsTheUsersMistake() {
    assertThatThrownBy(() -> idsOf(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("found no hand-in");
    assertThatThrownBy(() -> idsOf(folder.resolve("typo")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no file or folder");
  }

  private Path write(String name, byte[] content) throws IOException {
    return Files.write(folder.resolve(name), content);
  }

  private static Download discover(Path... paths) {
    return Intake.discover(Stream.of(paths).map(Path::toString).toList(), null);
  }

  private static List<String> idsOf(Path... paths) {
    try (Download download = discover(paths)) {
      return ids(download);
    }
  }

  private static List<String> ids(Download download) {
    return download.submissions().stream().map(submission -> submission.student().id()).toList();
  }
}
