package allocgrade.pool;

import allocgrade.c.CLanguage;
import allocgrade.examine.ProbeRunner;
import allocgrade.io.CodeSources;
import allocgrade.language.Language;
import allocgrade.sandbox.Sandbox;
import allocgrade.spi.Allocator;
import allocgrade.worker.WorkerMain;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;

/**
 * How to start a worker's JVM.
 *
 * @param options for the JVM, besides the usual ones
 * @param maxSilentSeconds how long the parent waits for a sign of life from it
 */
record JavaCommand(
    Path javaHome,
    List<Path> classPath,
    List<String> options,
    String mainClass,
    int maxSilentSeconds) {
  private static final int MAX_SILENT_SECONDS = 120;

  private static final List<String> OPTIONS =
      List.of(
          // Standard output is the link, so the JVM itself must keep off it.
          "-Xlog:disable",
          "-XX:+DisplayVMOutputToStderr",
          "-XX:+ErrorFileToStderr",
          // Leave no file behind.
          "-XX:-CreateCoredumpOnCrash",
          "-XX:-UsePerfData",
          "-XX:+DisableAttachMechanism",
          // The optimising compiler takes a core for seconds, which even a million operations
          // do not pay back.
          "-XX:TieredStopAtLevel=1",
          "-XX:CICompilerCount=1",
          "-XX:-UseDynamicNumberOfCompilerThreads",
          // Hooks deepen the stack of every student method, which would keep all from being
          // inlined.
          "-XX:C1InlineStackLimit=20",
          "-XX:C1MaxInlineLevel=20",
          // Nearly all code that runs a few dozen times will run thousands more.
          "-XX:Tier3InvocationThreshold=100",
          "-XX:Tier3MinInvocationThreshold=30",
          "-XX:Tier3CompileThreshold=600",
          "-XX:Tier3BackEdgeThreshold=10000",
          // Each constructor is called a few dozen times, too seldom for a class of its own.
          "-Dsun.reflect.inflationThreshold=2000",
          "-XX:ReservedCodeCacheSize=48m",
          // Few threads and a small heap.
          "-XX:+UseSerialGC",
          "-Xms128m",
          "-Xmn64m",
          "-XX:MaxTenuringThreshold=1",
          "-XX:MetaspaceSize=48m",
          "-Xshare:auto");

  /**
   * Makes a memory access one call, with its width as a constant. The methods on its path are too
   * long for the JIT to inline unasked, and would swell student code if they were inlined there.
   */
  private static final List<String> JIT_HINTS =
      List.of(
          "quiet",
          "dontinline,allocgrade.machine.SimulatedMemory::*Byte",
          "dontinline,allocgrade.machine.SimulatedMemory::*Short",
          "dontinline,allocgrade.machine.SimulatedMemory::*Int",
          "dontinline,allocgrade.machine.SimulatedMemory::*Long",
          "inline,allocgrade.machine.SimulatedMemory::get",
          "inline,allocgrade.machine.SimulatedMemory::put",
          "inline,allocgrade.machine.SimulatedMemory::countRead",
          "inline,allocgrade.machine.SimulatedMemory::note",
          "inline,allocgrade.machine.SimulatedMemory::tell",
          "inline,allocgrade.machine.Pages::overwrite",
          "inline,allocgrade.machine.Pages::setBytes",
          "inline,allocgrade.machine.Banks::tick",
          "inline,allocgrade.meter.CallStack::push",
          "inline,allocgrade.sandbox.hooks.Callbacks::beginTurn");

  /** Linux has this folder if it has huge pages, which spare a young heap most page faults. */
  static final String HUGE_PAGE_SETTINGS = "/sys/kernel/mm/transparent_hugepage";

  /** The environment variables without which a JVM does not start on Windows. */
  private static final List<String> INHERITED = List.of("SystemRoot", "SystemDrive");

  static JavaCommand ofThisJvm() {
    List<Path> classPath =
        CodeSources.of(
            List.of(
                WorkerMain.class,
                ProbeRunner.class,
                Sandbox.class,
                CLanguage.class,
                Language.class,
                Allocator.class,
                ClassReader.class,
                ClassNode.class,
                Remapper.class));
    return new JavaCommand(
        Path.of(System.getProperty("java.home")),
        classPath,
        List.of(),
        WorkerMain.class.getName(),
        MAX_SILENT_SECONDS);
  }

  JavaCommand with(String... moreOptions) {
    List<String> all = new ArrayList<>(options);
    all.addAll(List.of(moreOptions));
    return new JavaCommand(javaHome, classPath, all, mainClass, maxSilentSeconds);
  }

  /** Returns the command of a worker. */
  List<String> worker() {
    List<String> command = java();
    command.addAll(OPTIONS);
    for (String hint : JIT_HINTS) {
      command.add("-XX:CompileCommand=" + hint);
    }
    command.add("-XX:CompileCommand=" + Sandbox.JIT_HINT);
    command.addAll(Sandbox.JVM_FLAGS);
    if (new File(HUGE_PAGE_SETTINGS).isDirectory()) {
      command.add("-XX:+UseTransparentHugePages");
    }
    command.addAll(options);
    command.add(mainClass);
    return command;
  }

  /** Starts a JVM that is no worker, under a wrapper such as {@code nice}, and drops its output. */
  Process startSilently(List<String> wrapper, String... arguments) throws IOException {
    List<String> command = java();
    command.addAll(0, wrapper);
    command.add("-XX:-UsePerfData");
    command.addAll(with(arguments).options);
    return scrubbed(command).redirectErrorStream(true).redirectOutput(Redirect.DISCARD).start();
  }

  private List<String> java() {
    String path = String.join(File.pathSeparator, classPath.stream().map(Path::toString).toList());
    return new ArrayList<>(List.of(javaHome.resolve("bin/java").toString(), "-cp", path));
  }

  /** Prepares a command to run with none of the user's environment, away from the user's files. */
  ProcessBuilder scrubbed(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(javaHome.toFile());
    Map<String, String> environment = builder.environment();
    environment.clear();
    environment.put("LC_ALL", "C.UTF-8"); // So that any folder name can be on the class path.
    environment.put("MALLOC_ARENA_MAX", "2");
    for (String name : INHERITED) {
      String value = System.getenv(name);
      if (value != null) {
        environment.put(name, value);
      }
    }
    return builder;
  }
}
