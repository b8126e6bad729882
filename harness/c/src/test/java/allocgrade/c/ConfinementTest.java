package allocgrade.c;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.c.compile.Builder;
import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.intake.SourceFile;
import allocgrade.language.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The compiler must not see a file that the test puts outside the hand-in. */
class ConfinementTest {
  private static final String SECRET = "marker_from_outside";

  @TempDir Path folder;

  private List<Build> builds(String text) throws IOException {
    Path outside = Files.writeString(folder.resolve("outside.h"), "#error " + SECRET + "\n");
    List<SourceFile> files =
        List.of(Labs.allocating(text.replace("FILE", outside.toString()), "return 0;"));
    return Stream.of(Labs.toolchain(), Labs.toolchain().withoutBubblewrap())
        .distinct()
        .map(toolchain -> new Builder(toolchain, Labs.PLAIN_64).build(files))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#include \"FILE\"",
        "#include <../../../..FILE>",
        "#include_next \"FILE\"",
        "#include \"overlay.yaml\"",
        "char text[] = {\n#embed \"FILE\"\n};",
        "#if !__has_include(\"FILE\")\n#error unseen\n#endif",
        "__asm__(\".incbin \\\"FILE\\\"\");",
        "void f(void) { __asm__(\".include \\\"FILE\\\"\"); }",
        "#pragma GCC dependency \"FILE\"",
        "#line 1 \"FILE\"\nint x = ;"
      })
  void readsNothingOutside(String text) throws IOException {
    for (Build build : builds(text)) {
      assertThat(build.blockers())
          .extracting(Finding::kind)
          .containsExactly(FindingKind.COMPILE_ERROR);
      assertThat(build.blockers().toString()).doesNotContain(SECRET).doesNotContain("fallthrough");
      assertThat(build.blockers().get(0).location().path()).isEqualTo("a.c");
    }
  }

  @Test
  void aPathInTheHandInNeverReachesTheDiskOrTheRubric() {
    String escaping = "../".repeat(9) + folder.resolve("made.h");
    List<SourceFile> files =
        List.of(
            Labs.allocating("#include <stdio.h>", "return 0;"),
            new SourceFile(escaping, ""),
            new SourceFile("../libc/stdio.h", "#error replaced"));

    assertThat(Labs.build(Labs.PLAIN_64, files).blockers()).isEmpty();
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#pragma clang __debug crash",
        "char huge[100 << 20] = {1};",
        "#include \"a.c\"",
        "__attribute__((constructor)) void grow(void) { __builtin_wasm_memory_grow(0, 1); }"
      })
  void whatIsTooMuchForTheCompilerIsAFinding(String text) {
    assertThat(Labs.build(Labs.PLAIN_64, List.of(Labs.allocating(text, "return 0;"))).blockers())
        .extracting(Finding::kind)
        .containsExactly(FindingKind.COMPILE_ERROR);
  }
}
