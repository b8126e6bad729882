package allocgrade.c;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.HeapPicture;
import allocgrade.finding.Reproducer;
import allocgrade.finding.Rule;
import allocgrade.observe.NearMiss;
import allocgrade.observe.Observations;
import allocgrade.observe.RunRecord;
import allocgrade.plan.LanguageSpec;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Puts the engine's findings, which speak of the Java SPI, into the words of C and of a course. */
public final class CWording {
  /** Regular expressions, each before its replacement, in the order in which they are tried. */
  private static final List<String> PHRASES =
      List.of(
          "\\bget(?:Byte|Short|Int|Long) reads", "This line reads",
          "\\bput(?:Byte|Short|Int|Long) writes", "This line writes",
          "^copy (reads|writes)", "This copy $1",
          "(allocate(?:\\(\\d+\\))?(?: then)? returned) (\\d+)", "$1 heap + $2",
          "\\bisAllocated\\((\\d+)\\)", "isAllocated(heap + $1)",
          "\\bisAllocated\\(-(\\d+)\\)", "isAllocated(heap - $1)",
          "allocate\\((-\\d+)\\)", "allocate((size_t)$1)",
          "for (-\\d+) bytes, though that size is not positive", "for the huge size (size_t)$1",
          "Test for 0 and for negative sizes", "Test for 0 and for sizes near SIZE_MAX",
          "near Integer\\.MAX_VALUE", "near the largest value of its type",
          "NO_MEMORY, which is -1\\..*", "NULL. Check what happens when the heap cannot grow.",
          "NO_MEMORY", "NULL",
          "memory\\.alignment\\(\\)", "the assignment's alignment",
          " A bank also forgets its contents.*", "",
          "The time goes inside the JDK.*", "Look for a loop that does not end.",
          "a collection that describes", "an array that describes",
          "init\\(memory\\)", "init()");

  /** Only "free" is also an ordinary word, so it counts where it is called or starts a message. */
  private static final Pattern SPI_METHOD =
      Pattern.compile(
          "\\b(?:init|allocate|reallocate|isAllocated|countFragments|usePolicy)\\b"
              + "|\\b(?:free|holes)(?=\\()|^free\\b");

  /** These say nothing of the engine's, but quote the student's own names and messages. */
  private static final Set<FindingKind> QUOTING =
      Set.of(
          FindingKind.EXCEPTION,
          FindingKind.FORBIDDEN_API,
          FindingKind.NOT_IMPLEMENTED,
          FindingKind.SIDE_STATE);

  private final Map<String, String> functionNames;

  public CWording(LanguageSpec spec) {
    functionNames = spec.functionNames();
  }

  public Observations of(Observations seen) {
    NearMiss miss = seen.nearMiss();
    return new Observations(
        seen.blockers(),
        seen.build(),
        ofRuns(seen.runs()),
        seen.output(),
        miss == null ? null : new NearMiss(miss.location(), ofRuns(miss.runs())));
  }

  private List<RunRecord> ofRuns(List<RunRecord> runs) {
    return runs.stream().map(this::of).toList();
  }

  private RunRecord of(RunRecord run) {
    return new RunRecord(
        run.probeId(),
        of(run.failure()),
        of(run.warning()),
        run.measures(),
        run.series(),
        run.timeline(),
        run.holeMaps(),
        of(run.pictures()),
        run.accesses(),
        run.sideState(),
        run.profile());
  }

  private @Nullable Finding of(@Nullable Finding finding) {
    if (finding == null) {
      return null;
    }
    UnaryOperator<String> words = QUOTING.contains(finding.kind()) ? text -> text : this::of;
    Reproducer trace = finding.reproducer();
    return new Finding(
        new Rule(finding.kind(), of(finding.rule().statement()), of(finding.rule().hint())),
        words.apply(finding.message()),
        words.apply(finding.expected()),
        words.apply(finding.actual()),
        finding.location(),
        of(finding.cause()),
        finding.hostDetail(),
        trace == null
            ? null
            : new Reproducer(
                trace.trace(),
                trace.operations(),
                of(trace.pictures()),
                trace.accesses(),
                trace.calls()),
        finding.suspects());
  }

  private List<HeapPicture> of(List<HeapPicture> pictures) {
    return pictures.stream()
        .map(
            picture ->
                new HeapPicture(
                    picture.operation(),
                    of(picture.call()),
                    of(picture.outcome()),
                    picture.memoryBytes(),
                    picture.bankBytes(),
                    picture.spans(),
                    picture.offence()))
        .toList();
  }

  String of(String text) {
    String reworded = text;
    for (int i = 0; i < PHRASES.size(); i += 2) {
      reworded = reworded.replaceAll(PHRASES.get(i), PHRASES.get(i + 1));
    }
    return SPI_METHOD
        .matcher(reworded)
        .replaceAll(method -> Matcher.quoteReplacement(function(method.group())));
  }

  private String function(String spiMethod) {
    String inHeader = spiMethod.replaceAll("(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
    return functionNames.getOrDefault(spiMethod, "allocgrade_" + inHeader);
  }
}
