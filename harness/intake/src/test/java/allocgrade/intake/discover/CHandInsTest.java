package allocgrade.intake.discover;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.intake.SourceFile;
import allocgrade.intake.SourceLanguage;
import allocgrade.io.AtomicFiles;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CHandInsTest {
  private static final String ALLOCATOR = "void *mm_malloc(size_t size) { return 0; }\n";

  @TempDir Path folder;

  private void write(String... paths) {
    for (String path : paths) {
      AtomicFiles.write(
          folder.resolve(path), path.contains("driver") ? "int main() {}\n" : ALLOCATOR);
    }
  }

  private List<List<String>> sourcesOfEach() {
    try (Download download = Intake.discover(List.of(folder.toString()), null)) {
      return download.submissions().stream()
          .map(
              one ->
                  one.unpack("", SourceLanguage.C).sources().stream()
                      .map(SourceFile::path)
                      .toList())
          .toList();
    }
  }

  @Test
  void aLabsFolderIsOneHandInHoweverManyAllocatorsItHas() {
    write("mm.c", "mm-naive.c", "mm-textbook.c", "mdriver.c", "mm.h");

    assertThat(sourcesOfEach()).singleElement().satisfies(files -> assertThat(files).hasSize(5));
  }

  @Test
  void looseFilesAndFoldersMakeAClass() {
    write("ada.c", "ben.C", "cy/mm.c", "cy/mm-naive.c", "di/lab/heap.c", "di/lab/heap.h");

    assertThat(sourcesOfEach())
        .containsExactly(
            List.of("ada.c"),
            List.of("ben.c"),
            List.of("mm-naive.c", "mm.c"),
            List.of("lab/heap.c", "lab/heap.h"));
  }

  @Test
  void aNewerUploadOfTheSameFileReplacesTheOlder() {
    write("sampleada_101_5001_mm.c", "sampleada_101_5007_mm-1.c", "sampleben_102_5002_mm.c.txt");

    assertThat(sourcesOfEach()).containsExactly(List.of("mm-1.c"), List.of("mm.c"));
  }

  @Test
  void eachLanguageTakesOnlyItsOwnFiles() {
    write("mm.c");
    Submission submission = Intake.single(folder.toString());

    assertThat(submission.unpack().rejection().hostDetail()).contains("choose a rubric for C");

    write("Heap.java");

    assertThat(Intake.folder(folder).sources())
        .extracting(SourceFile::path)
        .containsExactly("Heap.java");
    assertThat(Intake.folder(folder, SourceLanguage.C).sources())
        .extracting(SourceFile::path)
        .containsExactly("mm.c");
  }
}
