package allocgrade.c;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import allocgrade.c.compile.Course;
import allocgrade.c.replay.NativeDriver;
import allocgrade.intake.SourceFile;
import allocgrade.io.AtomicFiles;
import allocgrade.plan.MachineSpec;
import allocgrade.run.Block;
import allocgrade.run.Outcome;
import allocgrade.trace.Op;
import allocgrade.trace.Operation;
import allocgrade.trace.Operations;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same sources, built natively with the generated driver, must do exactly the same. */
class NativeAgreementTest {

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "malloc-c32, model, 8",
    "malloc-c32, next-fit-macros.c, 8",
    "malloc-c64, model, 16",
    "malloc-c64, buddy.c, 16",
    "malloc-c64, tree.c, 16",
    "small-heaps-c, model, 1",
    "fragments-c, model, 4"
  })
  void placesEveryBlockAndEndsTheHeapAsANativeBuildDoes(String rubric, String design, int alignment)
      throws Exception {
    Course course = Labs.course(rubric);
    List<SourceFile> files =
        design.equals("model")
            ? Labs.model(rubric)
            : List.of(new SourceFile("mm.c", Labs.resource("designs/" + design)));
    boolean grows = rubric.startsWith("malloc");
    MachineSpec machine =
        MachineSpec.flat(grows ? 20 << 20 : 50_000, alignment)
            .withFeatures(grows, /* zeroed= */ false);

    Operations trace = trace(grows);
    List<String> addresses = new ArrayList<>();

    Outcome outcome =
        Labs.run(
            Labs.load(Labs.build(course, files)),
            machine,
            session ->
                trace.forEach(
                    (op, id, value) -> {
                      Block granted = session.apply(op, id, value);
                      if (granted != null) {
                        addresses.add(String.valueOf(granted.address()));
                      }
                    }));

    String printed = natively(course, files, trace, machine);
    assertThat(Labs.findings(outcome)).isEmpty();
    assertThat(addresses).hasSizeGreaterThan(5000);
    assertThat(
            Pattern.compile(": byte (\\d+)")
                .matcher(printed)
                .results()
                .map(match -> match.group(1))
                .toList())
        .isEqualTo(addresses);
    assertThat(printed)
        .endsWith(
            "The heap has "
                + (grows ? outcome.measures().get("heap-bytes").intValue() : 50_000)
                + " bytes.\n");
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 8})
  void calculatesAndPrintsAsANativeBuildDoes(int pointerBytes) throws Exception {
    List<SourceFile> files = List.of(new SourceFile("tour.c", Labs.resource("tour.c")));
    Course course = new Course(pointerBytes, List.of(), files);
    MachineSpec machine = MachineSpec.flat(100, 1);
    CSubject subject = Labs.load(Labs.build(course, files));

    assertThat(Labs.findings(Labs.run(subject, machine, session -> {}))).isEmpty();

    String printed = natively(course, files, new Operations(), machine);
    assertThat(subject.output()).isEqualTo(printed.substring(0, printed.indexOf("done\n") + 5));
  }

  @Test
  void theDriverStopsAtBlocksThatOverlap() throws Exception {
    List<SourceFile> files = List.of(Labs.allocating("", "return heap;"));
    Course course = new Course(8, List.of(), files);
    Operations trace =
        Operations.of(
            List.of(new Operation(Op.ALLOCATE, 7, 8), new Operation(Op.ALLOCATE, 900, 8)));

    assertThat(natively(course, files, trace, MachineSpec.flat(64, 8)))
        .isEqualTo(
            "1. a 7 8: byte 0\n2. a 900 8: byte 0\nByte 0 has changed.\nA block has lost its data.\n");
  }

  private static Operations trace(boolean reallocates) {
    Random random = new Random(1);
    Operations trace = new Operations();
    List<Integer> live = new ArrayList<>();
    for (int id = 0; id < 20_000; id++) {
      int size = 1 + random.nextInt(1 << (1 + random.nextInt(12)));
      if (random.nextInt(400) >= live.size()) {
        trace.add(Op.ALLOCATE, id, size);
        live.add(id);
      } else if (reallocates && random.nextInt(4) == 0) {
        trace.add(Op.REALLOCATE, live.get(random.nextInt(live.size())), size);
      } else {
        trace.add(Op.FREE, live.remove(random.nextInt(live.size())), 0);
      }
    }
    return trace;
  }

  private String natively(
      Course course, List<SourceFile> files, Operations trace, MachineSpec machine)
      throws Exception {
    NativeDriver.files(trace, machine, course, files, Labs.build(course, files).facts())
        .forEach((path, text) -> AtomicFiles.write(folder.resolve(path), text));
    Files.writeString(
        folder.resolve("trial.c"), "#include <stdio.h>\nint main(void) { return 0; }\n");
    String width = "-m" + 8 * course.pointerBytes();
    assumeTrue(
        shell("gcc " + width + " trial.c -o trial && ./trial && echo ok").equals("ok\n"),
        "needs gcc " + width);
    // The x87 unit of 32-bit programs would calculate with more bits than a double has.
    String exact = course.pointerBytes() == 4 ? " -msse2 -mfpmath=sse" : "";
    assertThat(shell("sh build.sh -w" + exact)).isEmpty();
    return shell("ulimit -c 0; exec ./replay");
  }

  private String shell(String command) throws Exception {
    assumeTrue(new File("/bin/sh").canExecute(), "needs a shell");
    Process process =
        new ProcessBuilder("/bin/sh", "-c", command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    return printed;
  }
}
