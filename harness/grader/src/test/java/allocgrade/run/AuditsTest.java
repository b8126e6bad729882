package allocgrade.run;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.api.InProcess;
import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.HeapPicture;
import allocgrade.observe.RunRecord;
import allocgrade.spi.Allocator;
import allocgrade.spi.Hole;
import allocgrade.spi.Memory;
import allocgrade.spi.Policy;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Feeds the audits chosen answers, to pin the exact border between right and wrong. */
class AuditsTest {
  /** Answers requests and {@code holes()} from scripts. */
  private static final class Scripted implements Allocator {
    private final Iterator<Integer> addresses;
    private final List<Hole> holes;

    Scripted(String addresses, String holes) {
      this.addresses = numbers(addresses).iterator();
      List<Integer> pairs = numbers(holes);
      this.holes =
          IntStream.range(0, pairs.size() / 2)
              .mapToObj(i -> new Hole(pairs.get(2 * i), pairs.get(2 * i + 1)))
              .toList();
    }

    private static List<Integer> numbers(String text) {
      return Pattern.compile("-?\\d+")
          .matcher(text)
          .results()
          .map(m -> Integer.valueOf(m.group()))
          .toList();
    }

    @Override
    public void init(Memory memory) {}

    @Override
    public int allocate(int size) {
      return addresses.next();
    }

    @Override
    public void free(int address) {}

    @Override
    public int reallocate(int address, int size) {
      return addresses.next();
    }

    @Override
    public List<Hole> holes() {
      return holes;
    }

    @Override
    public void usePolicy(Policy policy) {}
  }

  private static RunRecord replay(String trace, String addresses, String holes) {
    return InProcess.replay(
        new Scripted(addresses, holes),
        "machine memory=1000 alignment=2\n" + trace.replace(';', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a 0 10;a 1 10             | 100 110   | -           | none
      a 0 11;a 1 10             | 100 110   | -           | overlap
      a 0 10;a 1 11             | 100 90    | -           | overlap
      a 0 10;a 1 500            | 100 0     | -           | overlap
      a 0 10;f 0;a 1 500        | 100 0     | -           | none
      a 0 10                    | 990       | -           | none
      a 0 11                    | 990       | -           | out-of-bounds
      a 0 10                    | -2        | -           | out-of-bounds
      a 0 10                    | 3         | -           | misaligned
      a 0 0                     | 0         | -           | bad-size-accepted
      a 0 2147483647            | 8         | -           | bad-size-accepted
      a 0 10;r 0 20             | 100 100   | -           | none
      a 0 10;r 0 20             | 100 200   | -           | realloc-lost-data
      a 0 10;r 0 20;a 1 2       | 100 -1 108| -           | overlap
      a 0 10;r 0 20;f 0         | -1        | -           | none
      A 0 10                    | -1        | -           | lost-memory
      again 0 10                | -1        | -           | none
      a 0 8;a 1 8;f 0;f 1;again 2 8;again 3 8       | 0 16 0 -1    | - | none
      a 0 8;a 1 8;a 2 8;f 0;f 2;again 3 8;again 4 8 | 0 16 32 0 -1 | - | lost-memory
      a 0 900;f 0;again 1 900   | 0 -1      | -           | lost-memory
      a 0 900;f 0;again 1 901   | 0 -1      | -           | none
      a 0 900;f 0;a 1 2;f 1;merged 2 900 | 0 0 -1 | -     | no-coalescing
      a 0 900;f 0;a 1 2;merged 2 900     | 0 0 -1 | -     | none
      m                         | -         | 0 10, 10 20 | none
      m                         | -         | 50 10, 0 20 | wrong-holes
      m                         | -         | 990 11      | wrong-holes
      a 0 10;m                  | 100       | 90 11       | wrong-holes
      policy first-fit;a 0 8;a 1 8;f 0;f 1;a 2 8;a 3 8 | 0 200 0 500 | - | none
      h 0 0                     | -1        | 8 100       | wrong-holes
      h 0 0                     | 16        | 8 100       | wrong-holes
      h 0 1                     | 8         | 8 100       | wrong-holes
      h 0 1                     | 8         | 8 50, 66 50 | none
      m;a 0 8                   | 500       | 8 100       | wrong-holes
      c                         | -         | 8 100       | not-implemented
      """)
  void judgesAnswers(String trace, String addresses, String holes, String kind) {
    Finding failure = replay(trace, addresses, holes).failure();
    assertThat(failure == null ? "none" : failure.kind().id()).isEqualTo(kind);
  }

  /** The holes are 200 bytes at 0, 100 at 210, 100 at 320 and 300 at 430. */
  @ParameterizedTest
  @CsvSource({
    "first-fit, 0, true", "first-fit, 150, true", "first-fit, 210, false",
    "best-fit, 210, true", "best-fit, 320, true", "best-fit, 0, false",
    "worst-fit, 430, true", "worst-fit, 0, false"
  })
  void aPolicyPicksAHoleButLeavesTiesAndTheEndOfTheHoleFree(
      String policy, int address, boolean right) {
    RunRecord run =
        replay(
            "policy "
                + policy
                + ";a 0 200;a 1 10;a 2 100;a 3 10;a 4 100;a 5 10;a 6 300;a 7 270;f 0;f 2;f 4;f 6;a 8 50",
            "0 200 210 310 320 420 430 730 " + address,
            "");
    assertThat(run.findings())
        .extracting(Finding::kind)
        .isEqualTo(right ? List.of() : List.of(FindingKind.WRONG_POLICY));
  }

  @Test
  void refusalsAreSortedByHowNeedlessTheyWere() {
    Map<String, Double> measures =
        replay("a 0 200;a 1 900;a 2 600;a 3 400", "400 -1 -1 -1", "").measures();
    assertThat(measures)
        .containsEntry("refused", 3.0)
        .containsEntry("needless-refusals", 2.0)
        .containsEntry("gap-refusals", 1.0)
        .containsEntry("peak-live-bytes", 200.0)
        .containsEntry("footprint-bytes", 1000.0)
        .containsEntry("utilisation", 0.2);
  }

  @Test
  void aCrashOverBookkeepingInsideAPayloadIsTracedToTheBlock() {
    Allocator roundsDown =
        new Allocator() {
          private Memory memory;
          private int top;

          @Override
          public void init(Memory given) {
            memory = given;
            memory.putInt(0, 0);
          }

          @Override
          public int allocate(int size) {
            int address = memory.getInt(top) + 8;
            top = address + size / 8 * 8;
            memory.putInt(top, top);
            return address;
          }

          @Override
          public void free(int address) {}
        };
    Finding finding = InProcess.replay(roundsDown, "machine memory=256\na 0 12\na 1 8").failure();
    assertThat(finding.kind()).isEqualTo(FindingKind.OVERLAP);
    assertThat(finding.message())
        .contains("bookkeeping at byte 16", "inside block 0 (bytes 8 to 19, from operation 1)");
  }

  @Test
  void picturesAndTimelinesStayBoundedHoweverLongTheRun() {
    int blocks = 6000;
    String trace =
        IntStream.range(0, blocks).mapToObj(i -> "a " + i + " 8\n").collect(Collectors.joining());
    String addresses =
        IntStream.range(0, blocks).mapToObj(i -> 16 * i + " ").collect(Collectors.joining());
    RunRecord run = InProcess.replay(new Scripted(addresses, ""), trace);
    assertThat(run.timeline()).hasSizeBetween(10, RunRecord.MOST_SAMPLES);
    assertThat(run.pictures())
        .hasSizeBetween(2, 25)
        .allSatisfy(
            picture -> {
              assertThat(picture.spans()).hasSizeLessThanOrEqualTo(200);
              assertThat(picture.spans().stream().mapToLong(HeapPicture.Span::bytes).sum())
                  .isEqualTo(picture.memoryBytes());
            });
  }
}
