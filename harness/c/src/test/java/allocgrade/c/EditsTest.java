package allocgrade.c;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.c.compile.Builder;
import allocgrade.c.compile.Toolchain;
import allocgrade.c.edit.SwitchedBuild;
import allocgrade.intake.SourceFile;
import allocgrade.language.Edit;
import allocgrade.language.Variants;
import allocgrade.meter.Subject;
import allocgrade.plan.MachineSpec;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The edits by which suspects are found. */
class EditsTest {
  private static final String SOURCE =
      """
      #include <allocgrade.h>
      #define EACH(i, n) for (int i = 0; i < (n); i++)
      typedef struct { int used; } state;
      static char *heap;
      static state all;
      void allocgrade_init(void *memory, size_t size, size_t alignment) { heap = memory; }
      void allocgrade_free(void *block) {}
      void *allocgrade_allocate(size_t size) {
        static int calls = 0;
        state *s = &all, copy = {0};
        const char *label = "a;b"; /* { */
        int start = s->used;
        EACH(i, 2) { calls++; }
        switch (size) { case 1: break; default: calls--; }
        if (size > 100) return NULL; else s->used -= size;
      #if 0
        not C at all;
      #endif
        do calls++; while (calls < 3);
        return heap + start;
      }
      """;

  private static SwitchedBuild switched(Toolchain toolchain) {
    Builder builder = new Builder(toolchain, Labs.PLAIN_64);
    List<SourceFile> files = List.of(new SourceFile("a.c", SOURCE));
    return SwitchedBuild.of(builder, files, builder.build(files).facts()).orElseThrow();
  }

  private static boolean mends(Subject subject) {
    return Labs.run(
                subject,
                MachineSpec.flat(24, 8),
                session -> IntStream.range(0, 3).forEach(i -> session.require(8)))
            .failure()
        == null;
  }

  @Test
  void theProgramIsTheSameUntilAnEditOfTheFaultyLineMendsIt() {
    CEdits edits = new CEdits(switched(Labs.toolchain()));
    Variants traced = edits.traced();

    assertThat(mends(traced.subject())).isFalse();
    assertThat(traced.subject().meter().steps()).isEqualTo(stepsOfThePlainBuild());

    BitSet reached = traced.takeReached();
    List<Edit> changes = edits.changes(reached);
    Variants variants = edits.load(changes);
    List<Edit> repairs = new ArrayList<>();
    for (Edit edit : changes) {
      variants.select(edit);
      if (edit.kind() == Edit.Kind.OPERATOR && mends(variants.subject())) {
        repairs.add(edit);
      }
    }

    assertThat(repairs)
        .extracting(edit -> edit.location().line())
        .contains(15)
        .allMatch(line -> line == 15 || line == 20);
    assertThat(mends(new CSubject(edits.build(repairs.get(0))))).isTrue();
  }

  private static long stepsOfThePlainBuild() {
    CSubject plain = Labs.load(Labs.build(Labs.PLAIN_64, List.of(new SourceFile("a.c", SOURCE))));
    assertThat(mends(plain)).isFalse();
    return plain.meter().steps();
  }

  @Test
  void everyClangGivesTheSameEdits() {
    List<Edit> expected = switched(Labs.toolchain()).edits();

    for (Toolchain other : Labs.otherToolchains()) {
      assertThat(switched(other).edits()).as(other.clang()).isEqualTo(expected);
    }
  }
}
