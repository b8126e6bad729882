package allocgrade.dist;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** What the build made, and ways to put it elsewhere and to read what it writes. */
final class Product {
  static final String VERSION = System.getProperty("allocgrade.version");
  static final Path CHECKOUT = Path.of("../..").toAbsolutePath().normalize();
  static final Path TARGET = Path.of("target").toAbsolutePath();
  static final Path JAR = TARGET.resolve("allocgrade.jar");
  static final Path ZIP = TARGET.resolve("allocgrade-" + VERSION + ".zip");
  static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
  static final Path MODELS = CHECKOUT.resolve("reference/src/main/java/reference");

  /** A small rubric with hidden parts. All that is secret in it holds the word "secret". */
  static final Path SECRET_RUBRIC = Path.of("src/test/resources/rubric").toAbsolutePath();

  private Product() {}

  /** Unpacks a zip, keeping which files are executable. */
  static Path unzip(Path archive, Path folder) throws IOException {
    try (ZipFile zip = ZipFile.builder().setPath(archive).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (!entry.isDirectory()) {
          Path file = folder.resolve(entry.getName());
          Files.createDirectories(file.getParent());
          Files.copy(zip.getInputStream(entry), file);
          file.toFile().setExecutable((entry.getUnixMode() & 0100) != 0);
        }
      }
    }
    return folder;
  }

  static void copyFolder(Path from, Path to) throws IOException {
    for (String path : filesIn(from)) {
      Files.createDirectories(to.resolve(path).getParent());
      Files.copy(from.resolve(path), to.resolve(path));
    }
  }

  static List<String> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .map(f -> folder.relativize(f).toString())
          .sorted()
          .toList();
    }
  }

  static Path script(Path file, String body) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!/bin/sh\n" + body + "\n");
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
  }

  static JsonNode json(String text) throws IOException {
    return new ObjectMapper().readTree(text);
  }

  /** Returns the result.json of the only hand-in in an output folder. */
  static JsonNode onlyResult(Path out) throws IOException {
    List<String> results = filesIn(out).stream().filter(f -> f.endsWith("/result.json")).toList();
    assertThat(results).hasSize(1);
    return json(Files.readString(out.resolve(results.get(0))));
  }
}
