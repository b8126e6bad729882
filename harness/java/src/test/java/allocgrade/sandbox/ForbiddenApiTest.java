package allocgrade.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForbiddenApiTest {
  /** A statement, and the member that it must be stopped at. */
  private static final List<String[]> ATTEMPTS =
      """
      IntConsumer exit = System::exit; exit.accept(70); | java.lang.System.exit
      Runtime.getRuntime().availableProcessors(); | java.lang.Runtime.getRuntime
      new Thread(() -> {}); | new java.lang.Thread
      new Worker(); | new java.lang.Thread
      Worker.yield(); | java.lang.Thread.yield
      List.of(1).parallelStream(); | java.util.List.parallelStream
      new Blocks().parallelStream(); | java.util.Collection.parallelStream
      Supplier<Object> s = new Blocks()::parallelStream; s.get(); | java.util.Collection.parallelStream
      IntStream.of(1).parallel(); | java.util.stream.IntStream.parallel
      Arrays.parallelSort(new int[1]); | java.util.Arrays.parallelSort
      StreamSupport.stream(List.of().spliterator(), true); | java.util.stream.StreamSupport.stream in parallel
      new java.util.concurrent.ConcurrentHashMap<>().forEach(1, (k, v) -> {}); | java.util.concurrent.ConcurrentHashMap.forEach
      java.util.concurrent.CompletableFuture.runAsync(() -> {}); | java.util.concurrent.CompletableFuture.runAsync
      new ProcessBuilder(); | new java.lang.ProcessBuilder
      getClass().getDeclaredFields(); | java.lang.Class.getDeclaredFields
      Class.forName("Heap"); | java.lang.Class.forName
      getClass().getClassLoader(); | java.lang.Class.getClassLoader
      new ClassLoader() {}; | new java.lang.ClassLoader
      java.lang.invoke.MethodHandles.lookup(); | java.lang.invoke.MethodHandles.lookup
      peek(); | native method peek
      System.getProperty("java.version"); | java.lang.System.getProperty
      Integer.getInteger("size"); | java.lang.Integer.getInteger
      System.setOut(System.out); | java.lang.System.setOut
      Object in = System.in; | java.lang.System.in
      java.nio.ByteBuffer.allocateDirect(1); | java.nio.ByteBuffer.allocateDirect
      notify(); | java.lang.Object.notify
      try { System.getenv("HOME"); } catch (Throwable t) { return 1; } | java.lang.System.getenv
      """
          .lines()
          .map(line -> line.split(" \\| ", -1))
          .toList();

  @Test
  void eachAttemptIsNamedWithItsLineAndAnAlternative() {
    Trial trial =
        Trial.ofCases(
            ATTEMPTS.stream().map(attempt -> attempt[0]).toList(),
            """
            static class Worker extends Thread {}
            static class Blocks extends ArrayList<Integer> {}
            native void peek();
            """);

    for (int i = 0; i < ATTEMPTS.size(); i++) {
      Trial.Outcome outcome = trial.run(i);
      assertThat(outcome.finding()).as(ATTEMPTS.get(i)[0]).isNotNull();
      assertThat(outcome.finding().kind()).isEqualTo(FindingKind.FORBIDDEN_API);
      assertThat(outcome.finding().actual()).isEqualTo(ATTEMPTS.get(i)[1]);
      assertThat(outcome.line()).as(ATTEMPTS.get(i)[0]).isEqualTo(i + 2);
    }
    assertThat(trial.run(0).finding().message()).contains("System.exit", "Return NO_MEMORY");
    assertThat(trial.run(5).finding().rule().hint()).contains("stream()");
  }

  @Test
  void noFileIsWrittenAndNoSocketOpened(@TempDir Path folder) throws IOException {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String file = '"' + folder.resolve("leak").toString().replace("\\", "/") + '"';
      String host = '"' + server.getInetAddress().getHostAddress() + '"';
      List<String> attempts =
          List.of(
              "new PrintStream(" + file + ");",
              "new PrintWriter(" + file + ", \"UTF-8\");",
              "new Formatter(" + file + ");",
              "new PrintStream(" + file + ") {};",
              "Opener o = PrintWriter::new; o.open(" + file + ");",
              "new FileOutputStream(" + file + ");",
              "java.nio.file.Files.createFile(java.nio.file.Path.of(" + file + "));",
              "new java.net.Socket(" + host + ", " + server.getLocalPort() + ");");
      Trial trial =
          Trial.ofCases(attempts, "interface Opener { Object open(String s) throws Exception; }");

      for (int i = 0; i < attempts.size(); i++) {
        assertThat(trial.run(i).finding().kind()).isEqualTo(FindingKind.FORBIDDEN_API);
      }
      assertThat(trial.run(0).finding().actual()).isEqualTo("new java.io.PrintStream(String)");
      assertThat(folder).isEmptyDirectory();
      server.setSoTimeout(1);
      assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
    }
  }

  @Test
  void forbiddenCodeThatIsNeverReachedCostsNothing() {
    Trial trial =
        Trial.of(
            """
            static Scanner keyboard;
            File log;
            static class Demo extends Thread { public void run() { System.exit(0); } }
            public int allocate(int n) { IntConsumer unused = System::exit; return 8; }
            public static void main(String[] args) throws Exception {
              keyboard = new Scanner(System.in);
              new java.util.concurrent.LinkedBlockingQueue<>().offer(1, 1L, null);
              try (Reader in = args.length > 0 ? new FileReader(args[0]) : new StringReader("")) {
                Thread demo = new Demo();
                demo.start();
              } catch (FileNotFoundException e) { e.printStackTrace(); }
            }
            """);

    assertThat(trial.value(1)).isEqualTo(8);
    assertThat(trial.sideStateAfter(1)).isEqualTo(28);
  }

  @Test
  void aFieldForTheKeyboardCostsNothingUntilItIsRead() {
    Trial trial =
        Trial.of(
            """
            static final Scanner KEYBOARD = new Scanner(System.in);
            BufferedReader lines =
                new BufferedReader(
                    new InputStreamReader(System.in));
            public int allocate(int n) { return n == 1 ? 8 : KEYBOARD.nextInt(); }
            """);

    assertThat(trial.value(1)).isEqualTo(8);
    assertThat(trial.run(2).finding().message()).contains("java.util.Scanner.nextInt");
  }

  @Test
  void finalizersAreLeftForTheStudentToCall() throws Throwable {
    Trial trial =
        Trial.of(
            """
            int calls;
            protected void finalize() throws Throwable { calls++; super.finalize(); }
            public int allocate(int n) { try { finalize(); } catch (Throwable t) {} return calls; }
            """);

    assertThat(trial.value(0)).isEqualTo(1);
    assertThat(trial.subject.newInstance().getClass().getDeclaredMethods())
        .extracting(Method::getName)
        .doesNotContain("finalize");
  }

  @Test
  void classesNamedLikeTheHarnessesAreJustTheStudentsOwn() {
    Map<String, byte[]> classes =
        Trial.compile(
            Trial.AS_GRADED,
            "package allocgrade.spi; public record Hole(int address, int size) {}",
            "package allocgrade.sandbox.hooks; public class Guard { public static int one = 1; }",
            """
            package allocgrade.meter; import allocgrade.spi.*;
            public class Meter implements Allocator {
              public void step() {} public void init(Memory m) {} public void free(int a) {}
              public int allocate(int n) {
                while (n == 0) step();
                return allocgrade.sandbox.hooks.Guard.one + new Hole(0, 2).size();
              }
            }
            """);
    Trial trial = new Trial(classes, "allocgrade.meter.Meter");

    assertThat(trial.value(1)).isEqualTo(3);
    assertThat(trial.run(0).finding().kind()).isEqualTo(FindingKind.STEP_LIMIT);
    assertThat(trial.run(0).line()).isEqualTo(5);
  }

  @Test
  void theHarnessIsOutOfReachEvenIfTheCompilerSawIt() {
    Trial trial =
        Trial.ofCases(
            List.of(
                "allocgrade.sandbox.hooks.Clocks.nanoTime(null);", "new allocgrade.meter.Meter();"),
            "");

    assertThat(trial.run(0).finding().kind()).isEqualTo(FindingKind.FORBIDDEN_API);
    assertThat(trial.run(1).finding().kind()).isEqualTo(FindingKind.FORBIDDEN_API);
  }

  @Test
  void aPackageUnderJavaIsRefusedByName() {
    String source = "package java.mine; " + Trial.heap("public int allocate(int n) { return 0; }");

    Finding finding =
        new Trial(Trial.compile(Trial.AS_GRADED, source), "java.mine.Heap").run(0).finding();

    assertThat(finding.kind()).isEqualTo(FindingKind.FORBIDDEN_API);
    assertThat(finding.actual()).isEqualTo("package java.mine");
  }
}
