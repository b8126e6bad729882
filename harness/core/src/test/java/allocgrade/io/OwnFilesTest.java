package allocgrade.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnFilesTest {
  @TempDir Path folder;

  private void write(String name, String text) {
    OwnFiles.in(folder).writeTexts(Map.of(name, text));
  }

  @Test
  void ourFilesAreReplacedAndDeletedAndLeaveNothingBehind() {
    write("a b1%.txt", "one");
    write("a b1%.txt", "two");
    assertThat(folder.resolve("a b1%.txt")).hasContent("two");
    OwnFiles.in(folder).delete(List.of("a b1%.txt"));
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void foreignAndEditedFilesStopTheWholeWriteAndAreNeverDeleted() {
    write("edited", "one");
    write("edited", "two");
    AtomicFiles.write(folder.resolve("edited"), "one");
    AtomicFiles.write(folder.resolve("foreign"), "mine");
    assertThatThrownBy(
            () -> OwnFiles.in(folder).writeTexts(Map.of("a", "x", "edited", "x", "foreign", "x")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("edited was changed", "foreign is not from allocgrade");
    OwnFiles.in(folder).delete(List.of("edited", "foreign"));
    assertThat(folder.resolve("a")).doesNotExist();
    assertThat(folder.resolve("edited")).hasContent("one");
    assertThat(folder.resolve("foreign")).hasContent("mine");
  }

  @Test
  void aWriteThatStopsHalfwayLeavesOldAndNewFilesRecognised() {
    write("a", "old");
    write("c", "old");
    AtomicFiles.write(folder.resolve("b"), "no folder");
    Map<String, String> files = Map.of("a", "new", "b/unwritable", "new", "c", "new");
    assertThatThrownBy(() -> OwnFiles.in(folder).writeTexts(files))
        .isInstanceOf(HarnessException.class);
    assertThat(folder.resolve("a")).hasContent("new");
    assertThat(folder.resolve("c")).hasContent("old");
    assertThat(OwnFiles.in(folder).inTheWay(List.of("a", "c"))).isEmpty();
  }

  @Test
  void anEmptyFileIsReplacedButNotALink() throws IOException {
    Path empty = Files.createFile(folder.resolve("empty"));
    Files.createSymbolicLink(folder.resolve("link"), empty);
    assertThatThrownBy(() -> write("link", "x")).isInstanceOf(InputException.class);
    write("empty", "x");
    assertThat(empty).hasContent("x");
  }

  @Test
  void aListHasNoSayOverFilesOutsideItsFolder() {
    AtomicFiles.write(
        folder.resolve("inner/.allocgrade-written"), "-1 ..%2Fmine\n-1 %2Fmine\n-1 %ZZ\n");
    assertThat(OwnFiles.in(folder.resolve("inner")).names()).isEmpty();
  }
}
