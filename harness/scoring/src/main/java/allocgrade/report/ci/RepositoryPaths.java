package allocgrade.report.ci;

import allocgrade.finding.SourceLocation;
import allocgrade.intake.SourceLanguage;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds where a hand-in's source file lies in the repository that CI checked out. */
public final class RepositoryPaths {
  private final Path repository;
  private final Path submission;

  public RepositoryPaths(Path repository, Path submission) {
    this.repository = real(repository);
    this.submission = real(submission);
  }

  /** Returns the path from the repository's root; none for a file in an archive or elsewhere. */
  Optional<String> of(SourceLocation location) {
    return onDisk(location.path())
        .filter(file -> file.startsWith(repository))
        .map(file -> repository.relativize(file).toString().replace(File.separatorChar, '/'));
  }

  private Optional<Path> onDisk(String path) {
    if (!Files.isDirectory(submission)) {
      boolean isSource = SourceLanguage.ofFile(submission.toString()).isPresent();
      return isSource ? Optional.of(submission) : Optional.empty();
    }
    try {
      Path direct = submission.resolve(path).normalize();
      return Files.isRegularFile(direct) ? Optional.of(direct) : below(path);
    } catch (IOException | UncheckedIOException | InvalidPathException e) {
      return Optional.empty(); // The finding is still shown, without its file.
    }
  }

  /** Intake drops folders that only wrap the hand-in, so a path may start further down. */
  private Optional<Path> below(String path) throws IOException {
    try (Stream<Path> files = Files.walk(submission)) {
      return files.filter(file -> file.endsWith(path)).min(Comparator.naturalOrder());
    }
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path.toAbsolutePath().normalize();
    }
  }
}
