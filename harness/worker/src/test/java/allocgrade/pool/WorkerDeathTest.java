package allocgrade.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allocgrade.compile.Sources;
import allocgrade.io.HarnessException;
import allocgrade.observe.Observations;
import allocgrade.worker.Reply;
import allocgrade.worker.Request;
import java.io.BufferedReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(300)
class WorkerDeathTest {
  private static final int MAX_SILENT_SECONDS = 120;

  static Stream<Arguments> letDowns() {
    return Stream.of(
        Arguments.of(FaultyWorkers.ExitsCleanly.class, "exit code 0 before it had answered"),
        Arguments.of(
            FaultyWorkers.Crashes.class, "exit code 134 before it had answered (last words)"),
        Arguments.of(FaultyWorkers.Babbles.class, "bytes that are no message"),
        Arguments.of(FaultyWorkers.AnswersNothing.class, "without a result"),
        Arguments.of(FaultyWorkers.NeverStarts.class, "Main method not found"));
  }

  @ParameterizedTest
  @MethodSource("letDowns")
  void aWorkerThatLetsUsDownIsAHarnessError(Class<?> main, String words) {
    assertHarnessError(Pools.running(main, MAX_SILENT_SECONDS), words);
  }

  @Test
  void aWorkerThatFallsSilentIsKilled() {
    assertHarnessError(Pools.running(FaultyWorkers.FallsSilent.class, 0), "stopped answering");
  }

  @Test
  void aMissingJvmIsAHarnessError(@TempDir Path empty) {
    assertHarnessError(
        new JavaCommand(empty, Pools.JAVA.classPath(), List.of(), "Main", MAX_SILENT_SECONDS),
        "java");
  }

  @Test
  void aFindingStandsUnshrunkIfWorkersDieExplainingIt() {
    JavaCommand java = Pools.running(FaultyWorkers.DiesExplaining.class, MAX_SILENT_SECONDS);
    try (WorkerPool pool = Pools.pool(java, 1)) {
      assertThat(Pools.examineSound(pool).runs()).containsExactly(FaultyWorkers.DiesExplaining.RUN);
    }
  }

  @Test
  void aWorkerKilledFromOutsideIsReplacedAndTheResultIsTheSame() throws Exception {
    Set<ProcessHandle> others = ProcessHandle.current().children().collect(Collectors.toSet());
    try (WorkerPool pool = Pools.pool(Pools.JAVA, 1)) {
      Observations before = Pools.examineSound(pool);
      ProcessHandle worker =
          ProcessHandle.current()
              .children()
              .filter(c -> !others.contains(c))
              .findAny()
              .orElseThrow();
      worker.descendants().forEach(ProcessHandle::destroyForcibly);
      worker.destroyForcibly();
      worker.onExit().get();

      assertThat(Pools.examineSound(pool)).isEqualTo(before);
    }
  }

  @Test
  void aBusyWorkerDoesNotOutliveAParentThatIsKilled() throws Exception {
    JavaCommand java = Pools.running(Parent.class, MAX_SILENT_SECONDS);
    Process parent = new ProcessBuilder(java.worker()).start();
    List<ProcessHandle> workers = List.of();
    try (BufferedReader out = parent.inputReader(StandardCharsets.UTF_8)) {
      assertThat(out.readLine()).isEqualTo("stuck");
      workers = parent.descendants().toList();
      parent.toHandle().destroyForcibly();

      assertThat(workers).isNotEmpty();
      for (ProcessHandle worker : workers) {
        // An orphan that has ended may stay listed, without its command, until it is reaped.
        while (worker.info().command().isPresent()) {
          TimeUnit.MILLISECONDS.sleep(20);
        }
      }
    } finally {
      parent.destroyForcibly();
      workers.forEach(ProcessHandle::destroyForcibly);
    }
  }

  /** Gets a worker stuck, without bubblewrap to end it, and says so. */
  static final class Parent {
    public static void main(String[] args) throws WorkerFailure {
      JavaCommand java = JavaCommand.ofThisJvm();
      WorkerProcess worker = WorkerProcess.start(java.scrubbed(java.worker()), MAX_SILENT_SECONDS);
      worker.use(Pools.plan(Pools.probe("a", 65536)));
      worker.send(new Request.Compile(List.of(Sources.heap(Pools.STICK + Sources.BUMP))));
      while (true) {
        Reply reply = worker.receive();
        if (reply instanceof Reply.Built built) {
          worker.send(new Request.Load(built.build()));
          worker.send(new Request.Run(0, 1, List.of()));
        } else if (reply instanceof Reply.Heartbeat heartbeat && heartbeat.location() != null) {
          System.out.println("stuck");
        }
      }
    }
  }

  private static void assertHarnessError(JavaCommand java, String words) {
    try (WorkerPool pool = Pools.pool(java, 1)) {
      assertThatThrownBy(() -> Pools.examineSound(pool))
          .isInstanceOf(HarnessException.class)
          .hasMessageContaining(words);
    }
  }
}
