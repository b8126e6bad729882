package allocgrade.benchmark;

import allocgrade.io.AtomicFiles;
import allocgrade.io.Folders;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What grading costs without allocgrade: a cold {@code javac}, and the script that courses use. */
final class Baselines {
  private static final int SCRIPTED_SUBMISSIONS = 12;
  private static final int SCRIPTED_OPERATIONS = 8000;

  private final Path work;
  private final Path spi;

  Baselines(Path work) throws IOException {
    this.work = work;
    spi = work.resolve("spi");
    compile(Path.of("harness/spi/src/main/java"), spi);
  }

  Usage javac(Path sources) throws IOException {
    return compile(sources, work.resolve("classes"));
  }

  /** Unpacks, compiles and runs the first hand-ins one by one, and returns the seconds for each. */
  double usualScript(Path handIns) throws IOException {
    Path trace = work.resolve("scripted.trace");
    AtomicFiles.write(trace, "machine memory=256KiB\n" + MixedTrace.text(SCRIPTED_OPERATIONS, 60));
    List<Path> archives = Folders.list(handIns).stream().limit(SCRIPTED_SUBMISSIONS).toList();
    double seconds = 0;
    for (Path archive : archives) {
      Path folder =
          Files.createDirectories(work.resolve("scripted").resolve(archive.getFileName()));
      seconds +=
          run(new ProcessBuilder(tool("jar"), "xf", archive.toString()).directory(folder.toFile()))
              .seconds();
      seconds += compile(folder, folder).seconds();
      String classPath = folder + File.pathSeparator + System.getProperty("java.class.path");
      seconds +=
          run(new ProcessBuilder(
                  tool("java"),
                  "-cp",
                  classPath,
                  ScriptDriver.class.getName(),
                  folder.toString(),
                  trace.toString()))
              .seconds();
    }
    return seconds / archives.size();
  }

  private Usage compile(Path sources, Path classes) throws IOException {
    List<String> command =
        new ArrayList<>(List.of(tool("javac"), "-cp", spi.toString(), "-d", classes.toString()));
    try (Stream<Path> files = Files.walk(sources)) {
      files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(command::add);
    }
    return run(new ProcessBuilder(command));
  }

  private Usage run(ProcessBuilder command) throws IOException {
    return Usage.of(command, work.resolve("last-command.log"));
  }

  private static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }
}
