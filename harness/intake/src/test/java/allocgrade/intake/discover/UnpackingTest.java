package allocgrade.intake.discover;

import static allocgrade.intake.discover.Packing.HEAP;
import static allocgrade.intake.discover.Packing.heapAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import allocgrade.intake.Attachment;
import allocgrade.intake.HandIn;
import allocgrade.intake.SourceFile;
import allocgrade.io.InputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnpackingTest {
  private static final SourceFile CLEAN = new SourceFile("Heap.java", HEAP);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"zip", "jar", "tar", "tar.gz", "tar.bz2", "tar.xz", "7z"})
  void everyFormatIsToldByContent(String format) throws IOException {
    byte[] archive = heapAt("Heap.java").with("AUTHORS", "Ada").as(format);

    assertThat(Intake.single(write("ada." + format, archive)).student().id()).isEqualTo("ada");
    assertThat(unpack("ada." + format, archive).repairs()).isEmpty();
    for (String name : List.of("ada." + format, "ada.rar", "ada", "ada.java")) {
      HandIn handIn = unpack(name, archive);
      assertThat(handIn.sources()).containsExactly(CLEAN);
      assertThat(handIn.attachments())
          .extracting(Attachment::path, Attachment::bytes)
          .containsExactly(tuple("AUTHORS", 3L));
    }
  }

  @Test
  void wrappingFoldersAndArchivesAreTakenOffWithANote() throws IOException {
    byte[] inner = heapAt("lab3/Heap.java").as("tar.gz");

    HandIn handIn = unpack("ada.zip", new Packing().with("final/code.zip", inner).as("zip"));

    assertThat(handIn.sources()).containsExactly(CLEAN);
    assertThat(handIn.repairs())
        .containsExactly(
            "Read final/code.zip by its content, as its name gives the wrong format.",
            "Unpacked an archive inside the hand-in: final/code.zip.",
            "Looked inside the folder that wraps the hand-in: final/, lab3/.");
  }

  @Test
  void aPackagesFolderIsNoWrapper() throws IOException {
    assertThat(paths(unpack(new Packing().with("lab/edu/Heap.java", "package edu;" + HEAP))))
        .containsExactly("edu/Heap.java");
  }

  @Test
  void litterDescriptorsAndBuildOutputAreLeftOut() throws IOException {
    HandIn handIn =
        unpack(
            heapAt("Heap.java")
                .with("__MACOSX/._Heap.java", "\0\5")
                .with("Heap.java~", HEAP)
                .with(".history/Heap_1.java", HEAP)
                .with("target/classes/Heap.java", HEAP)
                .with("lib/checker.jar", heapAt("Model.java").as("jar"))
                .with("module-info.java", "module m {}")
                .with("rubric/.allocgrade-ignore", "")
                .with("rubric/starter/Heap.java", HEAP)
                .with("results/.allocgrade/lock", "")
                .with("results/sources/Heap.java", HEAP));

    assertThat(handIn.sources()).containsExactly(CLEAN);
    assertThat(handIn.repairs())
        .containsExactly(
            "Ignored hidden, backup and IDE files: .history/, Heap.java~, __MACOSX/.",
            "Ignored build output and libraries: lib/checker.jar, target/.",
            "Ignored package and module descriptors: module-info.java.");
  }

  @Test
  void aBuildFoldersNameDoesNotHideRealSources() throws IOException {
    Packing helper =
        heapAt("src/Heap.java")
            .with("src/build/Block.java", "package build; class Block {}")
            .with("out/build/Block.java", "package build; class Block {}");

    assertThat(paths(unpack(helper))).containsExactly("src/Heap.java", "src/build/Block.java");
    assertThat(paths(unpack(heapAt("out/Heap.java").with("AUTHORS", "Ada"))))
        .containsExactly("out/Heap.java");
  }

  @Test
  void anEarlierArchiveOfTheProjectIsLeftOutButASolutionBesideTheStarterIsNot() throws IOException {
    byte[] earlier = new Packing().with("Heap.java", HEAP + "// old").as("zip");
    byte[] solution = new Packing().with("Heap.java", HEAP + "// work\n".repeat(20)).as("zip");

    assertThat(unpack(heapAt("Heap.java").with("old.zip", earlier)).sources())
        .containsExactly(CLEAN);
    assertThat(paths(unpack(heapAt("Heap.java").with("mine.zip", solution))))
        .containsExactly("Heap.java", "mine.zip/Heap.java");
  }

  @ParameterizedTest
  @ValueSource(strings = {"..\\..\\Heap.java", "/Heap.java", "C:\\Heap.java", "./../Heap.java"})
  void noPathLeavesTheHandIn(String path) throws IOException {
    HandIn handIn = unpack(heapAt(path));

    assertThat(handIn.sources()).containsExactly(CLEAN);
    assertThat(handIn.repairs())
        .contains("Kept absolute and '..' paths in ada.zip inside the hand-in.");
  }

  @ParameterizedTest
  @CsvSource({
    "GBK,实验报告.txt",
    "GBK,张三.txt",
    "IBM437,Übung é.txt",
    "IBM437,Lösung.txt",
    "windows-1252,Lösung.txt"
  })
  void legacyEntryNamesAreDecoded(String charset, String name) throws IOException {
    HandIn handIn =
        unpack("ada.zip", heapAt("Heap.java").with(name, "x").zip(Charset.forName(charset)));

    assertThat(handIn.attachments()).extracting(Attachment::path).containsExactly(name);
    assertThat(handIn.repairs())
        .containsExactly("Converted the file names in ada.zip from a legacy code page.");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,\uFEFF// é",
    "UTF-16,// é",
    "UTF-16LE,// é",
    "windows-1252,// José",
    "GBK,// 合并空闲块"
  })
  void sourcesAreDecodedWithANote(String charset, String comment) throws IOException {
    String text = comment + "\n" + HEAP;

    HandIn handIn =
        unpack("Heap.java", text.replace("\n", "\r\n").getBytes(Charset.forName(charset)));

    assertThat(handIn.sources())
        .containsExactly(new SourceFile("Heap.java", text.replace("\uFEFF", "")));
    assertThat(handIn.repairs())
        .singleElement()
        .asString()
        .startsWith("Converted to plain UTF-8: Heap.java");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Heap.JAVA", "Heap.java.txt", "Heap.txt", "Heap.zip", "Heap"})
  void aSourceIsFoundUnderTheWrongExtension(String name) throws IOException {
    HandIn handIn = unpack(name, HEAP.getBytes(StandardCharsets.UTF_8));

    assertThat(handIn.sources()).containsExactly(CLEAN);
    assertThat(handIn.repairs())
        .containsExactly("Read as Java source despite its name: " + name + ".");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAreNeverFollowed() throws IOException {
    Path bob = heapAt("Other.java").writeTo(folder.resolve("bob"));
    Path ada = heapAt("Heap.java").writeTo(folder.resolve("ada"));
    Files.createSymbolicLink(ada.resolve("Other.java"), bob.resolve("Other.java"));
    Files.createSymbolicLink(ada.resolve("more"), bob);

    HandIn handIn = Intake.folder(ada);

    assertThat(handIn.sources()).containsExactly(CLEAN);
    assertThat(handIn.repairs()).containsExactly("Did not follow links: Other.java, more.");
  }

  @Test
  void aFolderInsideAJarCanBeUnpacked() throws IOException {
    Path jar = Path.of(write("product.jar", heapAt("rubric/starter/Heap.java").as("jar")));

    try (FileSystem inside = FileSystems.newFileSystem(jar)) {
      assertThat(Intake.folder(inside.getPath("rubric/starter")).sources()).containsExactly(CLEAN);
    }
  }

  @Test
  void aModelAllocatorIsAHandInAndAMistypedOneGetsTheNearestName() {
    Submission dumb = Intake.single("reference:dumb");

    assertThat(dumb.student().id()).isEqualTo("reference-dumb");
    assertThat(dumb.unpack().sources()).isNotEmpty();
    assertThatThrownBy(() -> Intake.single("reference:dump"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Did you mean 'dumb'?");
  }

  private static List<String> paths(HandIn handIn) {
    return handIn.sources().stream().map(SourceFile::path).toList();
  }

  private HandIn unpack(Packing files) throws IOException {
    return unpack("ada.zip", files.as("zip"));
  }

  private HandIn unpack(String name, byte[] content) throws IOException {
    HandIn handIn = Intake.single(write(name, content)).unpack();
    assertThat(handIn.rejection()).isNull();
    return handIn;
  }

  private String write(String name, byte[] content) throws IOException {
    return Files.write(folder.resolve(name), content).toString();
  }
}
