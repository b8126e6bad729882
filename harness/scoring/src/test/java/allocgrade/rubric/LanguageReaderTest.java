package allocgrade.rubric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allocgrade.intake.SourceFile;
import allocgrade.io.AtomicFiles;
import allocgrade.io.InputException;
import allocgrade.plan.LanguageSpec;
import allocgrade.plan.MachineSpec;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageReaderTest {
  @TempDir Path folder;

  private Rubric read(String settings, String machine) {
    return Rubrics.parse(
        folder.resolve("rubric.yaml"),
        "format: 1\n"
            + settings.replace(";", "\n")
            + "\nmachines: {heap: {"
            + machine
            + "}}\n"
            + "criteria: [{id: basics, title: Basics, points: 1, check: basics}]\n");
  }

  @Test
  void readsTheLanguageWithTheCoursesFiles() {
    AtomicFiles.write(folder.resolve("c/lab/heap.h"), "int x;\r\n");
    AtomicFiles.write(folder.resolve("c/notes.txt"), "secret");

    Rubric rubric =
        read(
            "Language: C;pointer-size: 4;function-names: {is-allocated: check}",
            "memory: 64KiB, break: yes, fill: Zeros");

    LanguageSpec language = rubric.plan().language();
    assertThat(language.pointerBytes()).isEqualTo(4);
    assertThat(language.courseFiles()).containsExactly(new SourceFile("lab/heap.h", "int x;\n"));
    assertThat(language.functionNames()).isEqualTo(Map.of("isAllocated", "check"));
    assertThat(rubric.starter()).extracting(SourceFile::path).containsExactly("allocator.c");
    assertThat(rubric.plan().probes().get(0).machine())
        .isEqualTo(MachineSpec.flat(65536, 8).withFeatures(true, true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "language: rust | memory: 64KiB | unknown language",
        "pointer-size: 4 | memory: 64KiB | 'pointer-size' needs 'language: c'. Add",
        "language: c;pointer-size: 32 | memory: 64KiB | unknown pointer size",
        "language: c;class: Heap | memory: 64KiB | is for Java",
        "language: java | memory: 64KiB, break: true | only C can move a break",
        "language: c | banks: 9, bank-size: 9KiB, break: true | only a flat machine",
        "language: c | memory: 64KiB, fill: ones | Write zeroes or garbage"
      },
      quoteCharacter = '`')
  void refusesWhatDoesNotFit(String settings, String machine, String message) {
    assertThatThrownBy(() -> read(settings, machine))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
