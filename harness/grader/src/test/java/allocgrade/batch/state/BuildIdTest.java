package allocgrade.batch.state;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.io.AtomicFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildIdTest {
  private static final String CODE = "allocgrade/Main.class";
  private static final String RUBRIC = "allocgrade/bundled/rubrics/standard/rubric.yaml";

  @TempDir Path temp;

  @Test
  void followsTheCodeButNotThePackagingOrTheRubrics() throws IOException {
    String id = BuildId.of(jar("a.jar", Map.of(CODE, "one", RUBRIC, "points: 1")));
    AtomicFiles.write(temp.resolve("classes").resolve(CODE), "one");

    assertThat(BuildId.of(temp.resolve("classes"))).isEqualTo(id);
    assertThat(BuildId.of(jar("b.jar", Map.of(CODE, "one", RUBRIC, "points: 2")))).isEqualTo(id);
    assertThat(BuildId.of(jar("c.jar", Map.of(CODE, "two", RUBRIC, "points: 1")))).isNotEqualTo(id);
  }

  private Path jar(String name, Map<String, String> files) throws IOException {
    Path jar = temp.resolve(name);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return jar;
  }
}
