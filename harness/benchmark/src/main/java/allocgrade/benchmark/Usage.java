package allocgrade.benchmark;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a command took.
 *
 * @param residentKibibytes of it and all its descendants together, sampled evenly; zeroes where
 *     there is no {@code /proc}
 */
record Usage(double seconds, List<Long> residentKibibytes) {
  private static final int SAMPLE_MILLIS = 500;

  /** Runs a command, which must succeed, with its output going to {@code log}. */
  static Usage of(ProcessBuilder command, Path log) throws IOException {
    long start = System.nanoTime();
    Process process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    List<Long> samples = new ArrayList<>();
    try {
      while (!process.waitFor(SAMPLE_MILLIS, TimeUnit.MILLISECONDS)) {
        samples.add(
            Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .mapToLong(Usage::resident)
                .sum());
      }
    } catch (InterruptedException e) {
      process.destroy();
      throw new InterruptedIOException();
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0) {
      throw new IOException(
          command.command() + " exited with " + process.exitValue() + "; see " + log);
    }
    return new Usage(seconds, samples);
  }

  long peakMebibytes() {
    return peak(residentKibibytes);
  }

  String quartersInWords() {
    int count = residentKibibytes.size();
    return IntStream.range(0, 4)
        .mapToObj(
            i ->
                String.valueOf(peak(residentKibibytes.subList(i * count / 4, (i + 1) * count / 4))))
        .collect(Collectors.joining(", ", "", " MiB"));
  }

  private static long peak(List<Long> kibibytes) {
    return kibibytes.stream().mapToLong(Long::longValue).max().orElse(0) / 1024;
  }

  private static long resident(ProcessHandle process) {
    try (Stream<String> status =
        Files.lines(Path.of("/proc", String.valueOf(process.pid()), "status"))) {
      return status
          .filter(line -> line.startsWith("VmRSS:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException | UncheckedIOException ended) {
      return 0;
    }
  }
}
