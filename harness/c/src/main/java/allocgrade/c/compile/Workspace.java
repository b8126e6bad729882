package allocgrade.c.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import allocgrade.io.Folders;
import allocgrade.io.HarnessException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A temporary folder, and the running of clang or wasm-ld in it within fixed limits. */
final class Workspace implements AutoCloseable {
  private static final int PROCESSOR_SECONDS = 10;
  private static final int MEMORY_KIB = 1536 << 10;
  private static final int FILE_BLOCKS = (64 << 20) / 512;
  private static final int MAX_WAIT_SECONDS = 120;
  private static final int MAX_LOG_BYTES = 4 << 20;
  private static final String LOG = "log.txt";
  private static final String SHELL = "/bin/sh";

  /** macOS refuses the limit on memory. The others hold all the same. */
  private static final String LIMITS =
      "ulimit -c 0; ulimit -S -t %s; ulimit -f %s; ulimit -v %s 2>/dev/null; exec \"$@\""
          .formatted(PROCESSOR_SECONDS, FILE_BLOCKS, MEMORY_KIB);

  /** The program could not be started, or was interrupted, killed or terminated from outside. */
  private static final Set<Integer> HOST_FAILURES = Set.of(126, 127, 130, 137, 143);

  private static final List<String> SYSTEM_LIBRARIES =
      List.of("/lib", "/lib64", "/usr/lib", "/usr/lib64", "/etc/ld.so.cache");

  /** How a program ended, and the start of what it printed. */
  record Ending(int status, String log) {}

  private final String bubblewrap;
  private final Path folder;

  Workspace(Toolchain toolchain) {
    bubblewrap = toolchain.bubblewrap();
    try {
      folder = Files.createTempDirectory("allocgrade-c-").toRealPath();
    } catch (IOException e) {
      throw failure("cannot make a temporary folder", e);
    }
  }

  Path write(String name, byte[] content) {
    try {
      return Files.write(folder.resolve(name), content);
    } catch (IOException e) {
      throw failure("cannot write to " + folder, e);
    }
  }

  byte[] read(String name) {
    return Folders.read(folder.resolve(name));
  }

  /** Runs a program with none of the user's environment. */
  Ending run(List<String> command, String input) {
    ProcessBuilder builder =
        new ProcessBuilder(limited(confined(command)))
            .directory(folder.toFile())
            .redirectInput(write("input.txt", input.getBytes(UTF_8)).toFile())
            .redirectOutput(folder.resolve(LOG).toFile())
            .redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> !name.equalsIgnoreCase("SystemRoot"));
    builder.environment().put("CLANG_NO_DEFAULT_CONFIG", "1");
    try {
      Ending ending = new Ending(await(builder.start()), log());
      if (HOST_FAILURES.contains(ending.status()) || hostFailed(ending)) {
        throw new IOException("status " + ending.status() + ": " + ending.log().strip());
      }
      return ending;
    } catch (IOException e) {
      throw failure("cannot run " + command.get(0), e);
    }
  }

  private boolean hostFailed(Ending ending) {
    return ending.status() != 0
        && (ending.log().startsWith("bwrap:") || folder.toFile().getUsableSpace() == 0);
  }

  private static int await(Process process) throws IOException {
    try {
      if (process.waitFor(MAX_WAIT_SECONDS, TimeUnit.SECONDS)) {
        return process.exitValue();
      }
      throw new IOException("it did not finish in " + MAX_WAIT_SECONDS + " seconds");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    } finally {
      if (process.isAlive()) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
      }
    }
  }

  private String log() throws IOException {
    try (InputStream in = Files.newInputStream(folder.resolve(LOG))) {
      return new String(in.readNBytes(MAX_LOG_BYTES), UTF_8);
    }
  }

  private static List<String> limited(List<String> command) {
    return new File(SHELL).canExecute()
        ? Stream.concat(Stream.of(SHELL, "-c", LIMITS, "sh"), command.stream()).toList()
        : command;
  }

  /** Under bubblewrap the program sees only itself, libraries, and this folder. */
  private List<String> confined(List<String> command) {
    if (bubblewrap.isEmpty()) {
      return command;
    }
    String program = command.get(0);
    List<String> wrapped = new ArrayList<>();
    Collections.addAll(wrapped, bubblewrap, "--unshare-all", "--die-with-parent", "--new-session");
    Collections.addAll(wrapped, "--cap-drop", "ALL", "--proc", "/proc", "--dev", "/dev");
    List<String> readable = new ArrayList<>(SYSTEM_LIBRARIES);
    readable.add(Path.of(program).resolveSibling("../lib").normalize().toString());
    readable.add(program);
    readable.forEach(path -> Collections.addAll(wrapped, "--ro-bind-try", path, path));
    String here = folder.toString();
    Collections.addAll(wrapped, "--bind", here, here, "--chdir", here, "--");
    wrapped.addAll(command);
    return wrapped;
  }

  @Override
  public void close() {
    Folders.list(folder).forEach(Folders::delete);
    Folders.delete(folder);
  }

  private static HarnessException failure(String what, IOException cause) {
    return new HarnessException(what + ": " + cause.getMessage(), cause);
  }
}
