package allocgrade.c;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import allocgrade.c.compile.Builder;
import allocgrade.c.compile.Course;
import allocgrade.c.compile.Toolchain;
import allocgrade.finding.Finding;
import allocgrade.intake.SourceFile;
import allocgrade.io.Folders;
import allocgrade.io.HarnessException;
import allocgrade.language.Build;
import allocgrade.meter.Budgets;
import allocgrade.meter.Subject;
import allocgrade.plan.BankTiming;
import allocgrade.plan.MachineSpec;
import allocgrade.run.Outcome;
import allocgrade.run.Recorder;
import allocgrade.run.Runner;
import allocgrade.run.Session;
import allocgrade.scenario.Settings;
import allocgrade.scenario.catalog.Scenarios;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Builds and runs C for the tests, which are skipped if clang is missing. */
final class Labs {
  static final Path ROOT = Path.of("../..");
  static final Course PLAIN_32 = new Course(4, List.of(), List.of());
  static final Course PLAIN_64 = new Course(8, List.of(), List.of());

  private static final Map<Course, Builder> BUILDERS = new HashMap<>();
  private static Toolchain toolchain;
  private static String absence;

  private Labs() {}

  static synchronized Toolchain toolchain() {
    if (toolchain == null && absence == null) {
      try {
        toolchain = Toolchain.find(System.getenv(), 8);
      } catch (HarnessException e) {
        absence = e.getMessage();
      }
    }
    assumeTrue(toolchain != null, absence);
    return toolchain;
  }

  /** Returns the other versions of clang that are installed. Without one, the test is skipped. */
  static Set<Toolchain> otherToolchains() {
    Set<Toolchain> others = new LinkedHashSet<>();
    for (int version = 14; version < 30; version++) {
      if (new File("/usr/bin/wasm-ld-" + version).exists()
          && new File("/usr/bin/clang-" + version).exists()) {
        others.add(
            Toolchain.find(
                Map.of("PATH", System.getenv("PATH"), Toolchain.CLANG_VARIABLE, "clang-" + version),
                8));
      }
    }
    others.remove(toolchain());
    assumeTrue(!others.isEmpty(), "needs a second version of clang");
    return others;
  }

  static Course course(String rubric) {
    Path folder = ROOT.resolve("rubrics/" + rubric);
    return new Course(
        rubric.endsWith("32") ? 4 : 8,
        sources(folder.resolve("c")),
        sources(folder.resolve("starter")));
  }

  private static List<SourceFile> sources(Path folder) {
    return Folders.filesUnder(folder).entrySet().stream()
        .map(
            file -> new SourceFile(file.getKey(), new String(Folders.read(file.getValue()), UTF_8)))
        .toList();
  }

  static List<SourceFile> model(String rubric) {
    return sources(ROOT.resolve("reference/c/" + rubric));
  }

  /** Returns a file of the corpus that 'rubric verify' uses. */
  static String corpus(String name) {
    return new String(
        Folders.read(
            ROOT.resolve("harness/grader/src/main/resources/allocgrade/bundled/c/bugs/" + name)),
        UTF_8);
  }

  static MachineSpec withBreak(int bytes, int alignment) {
    return MachineSpec.flat(bytes, alignment)
        .withFeatures(/* hasBreak= */ true, /* zeroed= */ false);
  }

  static String resource(String name) {
    try (InputStream in = Labs.class.getResourceAsStream("/" + name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a file on allocgrade.h whose allocate has this body, on the line after the text. */
  static SourceFile allocating(String before, String body) {
    return new SourceFile(
        "a.c",
        before
            + "\nvoid *allocgrade_allocate(unsigned long size) { extern char *heap; "
            + body
            + " }\nchar *heap; void allocgrade_free(void *block) {}\n"
            + "void allocgrade_init(void *memory, unsigned long size, unsigned long a) { heap = memory; }\n");
  }

  static synchronized Build build(Course course, List<SourceFile> files) {
    Toolchain found = toolchain();
    return BUILDERS.computeIfAbsent(course, unused -> new Builder(found, course)).build(files);
  }

  static CSubject load(Build build) {
    assertThat(build.blockers()).isEmpty();
    return new CSubject(build);
  }

  static Runner runner(Subject subject) {
    return new Runner(subject, Budgets.DEFAULT, BankTiming.DEFAULT);
  }

  /** Runs on a thread with a worker's stack. */
  static Outcome run(Subject subject, MachineSpec machine, Consumer<Session> script) {
    FutureTask<Outcome> task =
        new FutureTask<>(() -> runner(subject).run(machine, null, new Recorder(), script));
    new Thread(null, task, "run", 64L << 20).start();
    try {
      return task.get();
    } catch (InterruptedException | ExecutionException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns a scenario with settings written as "name=value". */
  static Consumer<Session> scenario(String name, String... settings) {
    Map<String, String> typed = new HashMap<>();
    Stream.of(settings)
        .map(setting -> setting.split("=", 2))
        .forEach(pair -> typed.put(pair[0], pair[1]));
    return session ->
        Scenarios.named(name).orElseThrow().run(session, new Settings(typed, 1, new byte[0]));
  }

  static List<Finding> findings(Outcome outcome) {
    return outcome.toRecord("").findings();
  }
}
