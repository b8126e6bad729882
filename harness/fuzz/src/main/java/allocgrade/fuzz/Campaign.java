package allocgrade.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs each target in a JVM of its own. An input that crashes one is saved under {@code target}.
 */
public final class Campaign {
  private static final List<Class<?>> TARGETS =
      List.of(
          TraceFuzzer.class,
          RubricFuzzer.class,
          DownloadFuzzer.class,
          MessageFuzzer.class,
          TranslatorFuzzer.class);

  private Campaign() {}

  /** Takes the seconds to spend on each target. Exits with 1 if any crashed. */
  public static void main(String[] args) throws IOException, InterruptedException {
    boolean crashed = false;
    for (Class<?> target : TARGETS) {
      crashed |= fuzz(target, args[0]) != 0;
    }
    System.exit(crashed ? 1 : 0);
  }

  private static int fuzz(Class<?> target, String seconds)
      throws IOException, InterruptedException {
    Path work = Path.of("target", target.getSimpleName());
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + target.getName(),
                "--instrumentation_includes=allocgrade.**",
                "--instrumentation_excludes=allocgrade.c.generated.**",
                "--reproducer_path=" + work,
                "-artifact_prefix=" + work + "/",
                "-max_total_time=" + seconds,
                "-timeout=10",
                "-verbosity=0",
                "-print_final_stats=1",
                Files.createDirectories(work.resolve("corpus")).toString()));
    Path seeds = Path.of("seeds", target.getSimpleName());
    if (Files.isDirectory(seeds)) {
      command.add(seeds.toString());
    }
    return new ProcessBuilder(command).inheritIO().start().waitFor();
  }
}
