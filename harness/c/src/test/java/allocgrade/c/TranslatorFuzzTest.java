package allocgrade.c;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import allocgrade.c.compile.Builder;
import allocgrade.c.compile.Course;
import allocgrade.c.compile.Toolchain;
import allocgrade.c.runtime.Image;
import allocgrade.c.translate.Translator;
import allocgrade.c.wasm.InvalidModuleException;
import allocgrade.c.wasm.ModuleParser;
import allocgrade.c.wasm.WasmModule;
import allocgrade.intake.SourceFile;
import allocgrade.language.Build;
import allocgrade.meter.Budgets;
import allocgrade.meter.SideState;
import allocgrade.observe.BuildFacts;
import allocgrade.plan.BankTiming;
import allocgrade.plan.MachineSpec;
import allocgrade.run.Recorder;
import allocgrade.run.Runner;
import allocgrade.wire.Wire;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged WebAssembly is refused, or else becomes classes that verify and that end in findings. */
class TranslatorFuzzTest {
  private static final int ROUNDS = Integer.getInteger("c.fuzzRounds", 1500);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {4, 8})
  void refusesOrTranslatesEveryDamagedModule(int pointerBytes) throws IOException {
    byte[] sound = module(pointerBytes);
    Random random = new Random(pointerBytes);
    int accepted = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] damaged = sound.clone();
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        // Half of the edits hit the first sections, which are short.
        int at =
            random.nextInt(
                random.nextBoolean() ? damaged.length : 1 + random.nextInt(damaged.length));
        damaged[at] =
            (byte) (random.nextBoolean() ? random.nextInt() : damaged[at] + random.nextInt(5) - 2);
      }
      try {
        run(
            ModuleParser.parse(
                round % 50 == 0 ? Arrays.copyOf(damaged, random.nextInt(sound.length)) : damaged),
            pointerBytes);
        accepted++;
      } catch (InvalidModuleException e) {
        assertThat(e).hasNoCause();
      }
    }
    assertThat(accepted).isBetween(ROUNDS / 20, ROUNDS * 19 / 20);
  }

  private static void run(WasmModule module, int pointerBytes) {
    Translator.Translation translation = Translator.translate(module, file -> "list.c");
    int end = module.stackTop() + 4096;
    Image.Layout layout =
        new Image.Layout(pointerBytes, module.stackTop(), module.stackTop(), end, List.of());
    Map<String, byte[]> classes = new HashMap<>(translation.classes());
    classes.put(
        Builder.IMAGE,
        Wire.encode(
            new Image(
                layout,
                translation.routines(),
                module.exports(),
                translation.firstCalled(),
                List.of(),
                SideState.NONE)));
    CSubject subject = new CSubject(new Build(List.of(), BuildFacts.NONE, classes, Map.of()));
    new Runner(subject, new Budgets(0, 100_000, 4), BankTiming.DEFAULT)
        .run(
            MachineSpec.flat(256, 8),
            null,
            new Recorder(),
            Labs.scenario("random", "operations=9", "sizes=1-40", "reallocations=30%"));
  }

  /** Builds the sound allocator with a linker that keeps a copy of its output, on a small stack. */
  private byte[] module(int pointerBytes) throws IOException {
    Toolchain real = Labs.toolchain();
    assumeTrue(new File("/bin/sh").canExecute(), "needs a shell");
    Path copy = folder.resolve("copy.wasm");
    Path linker =
        Files.writeString(
            folder.resolve("linker"),
            "#!/bin/sh\n'%s' \"$@\" -z stack-size=131072 && /bin/cp out.wasm '%s'\n"
                .formatted(real.linker(), copy));
    assertThat(linker.toFile().setExecutable(true)).isTrue();
    Builder builder =
        new Builder(
            new Toolchain(real.clang(), linker.toString(), ""),
            new Course(pointerBytes, List.of(), List.of()));
    assertThat(builder.build(List.of(new SourceFile("list.c", Labs.corpus("list.c")))).blockers())
        .isEmpty();
    return Files.readAllBytes(copy);
  }
}
