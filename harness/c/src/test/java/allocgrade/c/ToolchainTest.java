package allocgrade.c;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import allocgrade.c.compile.Builder;
import allocgrade.c.compile.Toolchain;
import allocgrade.io.HarnessException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ToolchainTest {
  @TempDir Path folder;

  private Map<String, String> environment(String clang) {
    return Map.of("PATH", folder.toString(), Toolchain.CLANG_VARIABLE, clang);
  }

  private void script(String name, String body) throws IOException {
    assumeTrue(new File("/bin/sh").canExecute(), "needs a shell");
    assertThat(
            Files.writeString(folder.resolve(name), "#!/bin/sh\n" + body + "\n")
                .toFile()
                .setExecutable(true))
        .isTrue();
  }

  @Test
  void saysWhatToInstallIfClangIsMissing() {
    assertThatThrownBy(() -> Toolchain.find(environment("clang-99"), 8))
        .isInstanceOf(HarnessException.class)
        .hasMessageContainingAll("ALLOCGRADE_CLANG names clang-99", "sudo apt install clang lld");
  }

  @Test
  void saysSoIfClangLacksTheTarget() throws IOException {
    script("clang", "echo 'error: unable to create target'; exit 1");
    script("wasm-ld", "exit 0");

    assertThatThrownBy(() -> Toolchain.find(environment("clang"), 8))
        .isInstanceOf(HarnessException.class)
        .hasMessageContainingAll(
            "cannot build WebAssembly (error: unable to create target)", "brew install llvm");
  }

  @Test
  void passesOverAClangWithoutTheTargetForAVersionedOne() throws IOException {
    Toolchain real = Labs.toolchain();
    script("clang", "exit 1");
    Files.createSymbolicLink(folder.resolve("clang-17"), Path.of(real.clang()));
    Files.createSymbolicLink(folder.resolve("wasm-ld-17"), Path.of(real.linker()));

    assertThat(Toolchain.find(environment(""), 4)).isEqualTo(real.withoutBubblewrap());
  }

  @Test
  void aCompilerThatIsKilledIsNotTheStudentsFault() throws IOException {
    script("clang", "kill -9 $$");
    Builder builder =
        new Builder(new Toolchain(folder.resolve("clang").toString(), "", ""), Labs.PLAIN_64);

    assertThatThrownBy(() -> builder.build(List.of(Labs.allocating("", ""))))
        .isInstanceOf(HarnessException.class);
  }
}
