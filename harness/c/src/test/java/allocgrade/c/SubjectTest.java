package allocgrade.c;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.finding.Call;
import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.SourceLocation;
import allocgrade.intake.SourceFile;
import allocgrade.language.Build;
import allocgrade.meter.LowLevelMemory;
import allocgrade.meter.SideState;
import allocgrade.meter.Subject;
import allocgrade.plan.MachineSpec;
import allocgrade.run.Outcome;
import allocgrade.spi.Allocator;
import allocgrade.spi.Memory;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubjectTest {
  private static final MachineSpec MACHINE = MachineSpec.flat(4096, 8);

  private static CSubject subject(String before, String body) {
    return Labs.load(Labs.build(Labs.PLAIN_64, List.of(Labs.allocating(before, body))));
  }

  private static Outcome allocate(Subject subject, int size) {
    return Labs.run(subject, MACHINE, session -> session.allocate(size));
  }

  private static Finding failure(Subject subject) {
    return allocate(subject, 8).failure().finding();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          return *(void **)8;                     | This line reads through a NULL pointer: the address is NULL + 8.
          char *p; *p = 1;                        | This line writes through a wild pointer: the address in a variable that was never given a value.
          *(char *)(long)(int)(long)(heap + 999) = 1; | This line writes through a wild pointer: the address 0x3e7.
          *(int *)(heap + 4094) = 1;              | This line writes bytes 4094 to 4097. The heap is bytes 0 to 4095.
          *(char *)"text" = 1;                    | This line writes to a constant.
          memset(heap, 0, -size);                 | memset writes bytes 0 to 4294967295. The heap is bytes 0 to 4095.
          memcpy(heap, heap + 4, 9);              | memcpy copies 9 bytes to a place only 4 bytes away, so the two ranges overlap.
          char big[size << 30]; return big;       | The stack overflowed.
          assert(size > 8);                       | assert(size > 8) failed.
          return heap + 8 % (size - 8);           | This line divides by zero.
          fopen("x", "w");                        | Your code calls the C library's fopen.
          return sbrk(size);                      | Your code calls the C library's sbrk.
          __builtin_trap();                       | Your code reached a trap, or a place that it marks as unreachable.
          return heap - 1;                        | The block that was returned is not in the heap. It is at the address 0x7ffffffff.
          """)
  void saysWhatHappenedOnWhichLine(String body, String message) {
    Finding finding = failure(subject("#include <assert.h>", body));

    assertThat(finding.message()).isEqualTo(message);
    assertThat(finding.location()).isEqualTo(new SourceLocation("a.c", 2));
  }

  @Test
  void anAccessPastTheBreakIsCaughtAtItsFirstByte() {
    Finding finding =
        Labs.run(
                subject("", "allocgrade_sbrk(16); heap[15] = 1;\n heap[16] = 1;"),
                Labs.withBreak(4096, 8),
                session -> session.allocate(8))
            .failure()
            .finding();

    assertThat(finding.message())
        .isEqualTo("This line writes byte 16, past the break. The heap is bytes 0 to 15.");
    assertThat(finding.location().line()).isEqualTo(3);
  }

  @Test
  void aPayloadMustEndBeforeTheBreak() {
    CSubject subject = subject("#include <allocgrade.h>", "return allocgrade_sbrk(16);");
    MachineSpec machine = Labs.withBreak(4096, 8);

    Outcome fits = Labs.run(subject, machine, session -> session.allocate(16));
    Outcome over = Labs.run(subject, machine, session -> session.allocate(17));

    assertThat(Labs.findings(fits)).isEmpty();
    assertThat(fits.measures()).containsEntry("heap-bytes", 16.0).containsEntry("utilisation", 1.0);
    assertThat(over.failure().finding().message()).endsWith("but the break is at 16.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p->tag = 1; p->size = 2; p[1] = p[0];                      | 0
          p->tag = 1; p->size = 2; struct head copy = *p; p[1] = copy; | 0
          p->tag = 1; p->size = 2; p[1] = same(*p);                  | 0
          ((struct bits *)heap)->live = 1;                           | 0
          p->tag = 1; int held = p->size; p[1].tag = held > 0;       | 1
          if (p->size > 0) p->tag = 1;                               | 1
          """)
  void paddingAndBitFieldsMayBeUndefinedButValuesMayNot(String body, int warnings) {
    String types =
        "struct head { char tag; int size; }; struct bits { unsigned live : 1, size : 31; };"
            + " static struct head same(struct head h) { return h; }";

    assertThat(
            Labs.findings(
                allocate(
                    subject(types, "struct head *p = (void *)heap; " + body + " return 0;"), 8)))
        .hasSize(warnings);
  }

  @Test
  void zeroesAreReadWithAWarningThatIsBlamedForNothing() {
    CSubject subject = subject("", "return **(char ***)heap;");

    Outcome outcome =
        Labs.run(
            subject,
            MACHINE.withFeatures(/* hasBreak= */ false, /* zeroed= */ true),
            session -> session.allocate(8));

    assertThat(Labs.findings(outcome))
        .extracting(finding -> finding.kind().id())
        .containsExactly("uninitialised-read", "out-of-bounds");
    assertThat(outcome.failure().finding().actual()).isEqualTo("NULL");
  }

  @Test
  void theCallChainCrossesFilesAndLeavesOutTheAdapter() {
    Build build =
        Labs.build(
            Labs.course("malloc-c64"),
            List.of(
                new SourceFile("src/tags.h", "\nstatic int tag(int *p) {\n return *p;\n}"),
                new SourceFile(
                    "src/mm.c",
                    "#include \"tags.h\"\n_Bool mm_init(void) {\n\n return tag(0);\n}")));
    CSubject subject = Labs.load(build);

    allocate(subject, 8);

    assertThat(subject.calls(subject.meter().violation()))
        .containsExactly(
            new Call("tag", new SourceLocation("src/tags.h", 3), false),
            new Call("mm_init", new SourceLocation("src/mm.c", 4), false));
  }

  @ParameterizedTest
  @CsvSource({"1, 3", "2, 5", "3, 6"})
  void aWrongAnswerIsShownAtTheReturnThatGaveIt(int size, int line) {
    CSubject subject =
        subject(
            "",
            "\nif (size == 1) return heap + 1;\nif (size == 2)\n return heap + 2;\nreturn heap + 3;\n");

    assertThat(allocate(subject, size).failure().finding().location().line()).isEqualTo(line);
  }

  @Test
  void anEndlessLoopIsShownAtItsHead() {
    Finding finding =
        failure(
            subject(
                "int get(char *p) { return *p; }",
                "*heap = 1;\nwhile (size) {\n size = get(heap);\n}"));

    assertThat(finding.kind()).isEqualTo(FindingKind.STEP_LIMIT);
    assertThat(finding.location().line()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          size = twice(twice(size));                          | 0
          for (int i = 0; i < 10; i++) size += twice(i);      | 10
          do { size++; } while (0);                           | 0
          down(5);                                            | 5
          *(long *)heap = 1; size = *(int *)heap;             | 2
          memset(heap, 0, 64); memmove(heap + 8, heap, 64);   | 16
          long own[99]; memset(own, 0, sizeof own);           | 0
          *heap = 0; printf("%s %s %p", heap, 1, heap);       | 1
          """)
  void stepsAreHeapAccessesLoopIterationsAndRecursiveCalls(String body, double steps) {
    CSubject subject =
        subject(
            "int twice(int n) { return 2 * n; } void down(int n) { if (n) down(n - 1); }",
            body + " return 0;");

    assertThat(allocate(subject, 8).measures()).containsEntry("steps", steps);
  }

  @Test
  void everyRunStartsWithFreshGlobals() {
    CSubject subject =
        subject(
            "int set = 5, zero;",
            "static int own = 1; printf(\"%d%d%d,\", set++, zero++, own++); return 0;");

    Labs.run(subject, MACHINE, session -> IntStream.range(0, 2).forEach(i -> session.allocate(1)));
    allocate(subject, 1);
    subject.suspendOutput();
    allocate(subject, 1);

    assertThat(subject.output()).isEqualTo("501,612,501,");
  }

  @Test
  void onlyTheStartOfTheOutputIsKept() {
    CSubject subject = subject("", "for (int i = 0; i < 100000; i++) puts(\"again\"); return 0;");

    assertThat(Labs.findings(allocate(subject, 1))).isEmpty();
    assertThat(subject.output()).hasSizeLessThan(8300).endsWith("[further output is not shown]\n");
  }

  @Test
  void sideStateIsTheGlobalsThatTheAllocatorCanChange() {
    CSubject subject =
        subject(
            "#include <errno.h>\nconst int fixed[50] = {1}; int table[100], unused[900]; int main() { return unused[1]; }",
            "static short count; errno = table[count++] = fixed[size]; return 0;");

    SideState state = subject.sideState(subject.newInstance());

    assertThat(state.bytes()).isEqualTo(410);
    assertThat(state.holders())
        .containsExactly(
            new SideState.Holder("table", 400, new SourceLocation("a.c", 2)),
            new SideState.Holder("heap", 8, new SourceLocation("a.c", 3)),
            new SideState.Holder("allocgrade_allocate.count", 2, new SourceLocation("a.c", 3)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          h->live = 1;                        | peek putInt
          h->live = 0;                        | peek putInt
          h->size = size;                     | peek putInt
          h->small = size;                    | peek putByte
          size = h->size;                     | getInt
          *(int *)h = *(int *)h & 2;          | getInt putInt
          char own[9]; memcpy(own, heap, 9);  | peek peek
          """)
  void onlySettingABitFieldAndCopyingMayReadUndefinedBytes(String body, String accesses) {
    String type =
        "typedef struct { unsigned live : 1, size : 31; long gap; char small : 3; } header;";
    Allocator allocator =
        subject(type, "header *h = (header *)heap; " + body + " return 0;").newInstance();
    List<String> calls = new ArrayList<>();
    InvocationHandler recorder =
        (self, method, arguments) -> {
          calls.add(method.getName());
          return method.getReturnType() == long.class ? (Object) 0L : (Object) 64;
        };
    allocator.init(
        (Memory)
            Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {LowLevelMemory.class}, recorder));
    calls.clear();

    allocator.allocate(1);

    assertThat(String.join(" ", calls)).isEqualTo(accesses);
  }

  @Test
  void theUnusedStackIsNoPlaceToKeepState() {
    Finding finding = failure(subject("", "char here; (&here)[-5000] = 1; return 0;"));

    assertThat(finding.message()).endsWith("an address on the stack or near the global variables.");
  }
}
