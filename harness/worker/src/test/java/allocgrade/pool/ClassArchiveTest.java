package allocgrade.pool;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.observe.Observations;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassArchiveTest {
  @TempDir Path folder;

  @Test
  void workersUseTheArchiveAndDoWithoutOneThatIsDamaged() throws Exception {
    JavaCommand java = fromJars();
    ClassArchive archive = new ClassArchive(java, Optional.of(folder.resolve("cache")));
    Path home = Files.createDirectories(archive.folder().orElseThrow());
    Path earlierBuild =
        Files.createDirectory(Path.of(home.toString().replaceFirst("-\\d+$", "-1")));
    Observations expected = Pools.examineSound(Pools.SHARED);

    ArchiveMaker.make(java, home, null);

    Path file = archive.existing().orElseThrow();
    assertThat(earlierBuild).doesNotExist();
    assertThat(home.toFile().list()).containsExactly(ClassArchive.FILE_NAME);
    JavaCommand insisting = java.with("-XX:SharedArchiveFile=" + file, "-Xshare:on");
    WorkerProcess.start(java.scrubbed(insisting.worker()), java.maxSilentSeconds()).kill();
    assertThat(examineWith(java, archive)).isEqualTo(expected);

    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 1 << 20));
    assertThat(examineWith(java, archive)).isEqualTo(expected);
  }

  @Test
  void eachBuildHasItsOwnArchiveAndClassFoldersHaveNone() throws IOException {
    Path jar = Files.writeString(folder.resolve("a.jar"), "one build");
    Optional<Path> before = archiveOf(jar).folder();
    Files.writeString(jar, "another build");

    assertThat(archiveOf(jar).folder()).isPresent().isNotEqualTo(before);
    assertThat(archiveOf(folder).folder()).isEmpty();
  }

  private ClassArchive archiveOf(Path classPath) {
    JavaCommand java =
        new JavaCommand(Pools.JAVA.javaHome(), List.of(classPath), List.of(), "Main", 1);
    return new ClassArchive(java, Optional.of(folder));
  }

  private static Observations examineWith(JavaCommand java, ClassArchive archive) {
    Launcher launcher = new Launcher(java, Protection.choices(null), archive);
    try (WorkerPool pool = new WorkerPool(1, launcher, () -> {})) {
      return Pools.examineSound(pool);
    }
  }

  private JavaCommand fromJars() {
    JavaCommand java = Pools.JAVA;
    List<Path> jars =
        java.classPath().stream().map(path -> Files.isDirectory(path) ? jar(path) : path).toList();
    return new JavaCommand(
        java.javaHome(), jars, List.of(), java.mainClass(), java.maxSilentSeconds());
  }

  private Path jar(Path classes) {
    Path jar = folder.resolve(Pools.JAVA.classPath().indexOf(classes) + ".jar");
    PrintWriter quiet = new PrintWriter(new StringWriter());
    String[] arguments = {"-c0Mf", jar.toString(), "-C", classes.toString(), "."};
    assertThat(ToolProvider.findFirst("jar").orElseThrow().run(quiet, quiet, arguments)).isZero();
    return jar;
  }
}
