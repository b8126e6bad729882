package allocgrade.benchmark;

import allocgrade.api.InProcess;
import allocgrade.spi.Allocator;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Stands for a course's test driver: it replays one trace on the allocator in a folder. */
public final class ScriptDriver {
  private static final int TIMEOUT_SECONDS = 5;

  private ScriptDriver() {}

  /** Takes the folder of classes, which is also on the class path, and the trace. */
  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    Thread timeout =
        new Thread(
            () -> {
              LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(TIMEOUT_SECONDS));
              Runtime.getRuntime().halt(0);
            });
    timeout.setDaemon(true);
    timeout.start();
    Path folder = Path.of(args[0]);
    List<String> names;
    try (Stream<Path> files = Files.walk(folder)) {
      names =
          files
              .map(file -> folder.relativize(file).toString())
              .filter(name -> name.endsWith(".class"))
              .map(name -> name.replace(".class", "").replace(File.separatorChar, '.'))
              .toList();
    }
    for (String name : names) {
      Class<?> type = Class.forName(name);
      if (Allocator.class.isAssignableFrom(type)) {
        Allocator allocator = (Allocator) type.getConstructor().newInstance();
        System.out.println(
            InProcess.replay(allocator, Files.readString(Path.of(args[1]))).findings());
      }
    }
  }
}
