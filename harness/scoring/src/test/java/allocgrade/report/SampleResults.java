package allocgrade.report;

import allocgrade.finding.ByteRange;
import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.HeapPicture;
import allocgrade.finding.HeapPicture.Span;
import allocgrade.finding.HeapPicture.Use;
import allocgrade.finding.Reproducer;
import allocgrade.finding.Rule;
import allocgrade.finding.SourceLocation;
import allocgrade.intake.SourceFile;
import allocgrade.intake.Student;
import allocgrade.meter.Budgets;
import allocgrade.observe.BuildFacts;
import allocgrade.observe.Observations;
import allocgrade.observe.RunRecord;
import allocgrade.observe.Sample;
import allocgrade.plan.BankTiming;
import allocgrade.plan.Plan;
import allocgrade.rubric.Basis;
import allocgrade.rubric.Criterion;
import allocgrade.rubric.Rubric;
import allocgrade.score.CriterionResult;
import allocgrade.score.CriterionResult.Verdict;
import allocgrade.score.Result;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Results made up to hold one of everything that a report shows. */
public final class SampleResults {
  public static final String TRACE = "machine flat 65536\na 0 24\na 1 8\n";
  public static final String HOSTILE =
      "<script>alert(1)</script>\"'&\u001B[2J\u202E\n::error::x ##[y]";
  public static final List<SourceFile> SOURCES =
      List.of(
          new SourceFile(
              "src/Heap.java",
              "class Heap {\r\n\tint allocate() {\r\n\t\treturn top;\r\n\t}\r\n}"));

  private static final Criterion OVERLAP = leaf("overlap", "20", new Basis.Builds());
  private static final Criterion MERGE = leaf("merge", "10", new Basis.Builds());
  private static final Criterion USE = leaf("use", "30", new Basis.Builds());
  private static final Criterion STEPS = leaf("steps", "30", new Basis.Builds());
  private static final Criterion COST = leaf("cost", "50", new Basis.Group(List.of(USE, STEPS)));
  private static final Criterion ESSAY = leaf("essay", "20", new Basis.Staff());

  private SampleResults() {}

  public static Rubric rubric(Path folder) {
    return new Rubric(
        "sample",
        "Sample lab",
        folder.resolve("rubric.yaml"),
        new BigDecimal("100"),
        new BigDecimal("55"),
        "",
        List.of(),
        Set.of(),
        new Plan(17, "", Budgets.DEFAULT, BankTiming.DEFAULT, 0, List.of(), List.of()),
        List.of(OVERLAP, MERGE, COST, ESSAY));
  }

  /** Returns an overlap in the first few bytes of a memory of 64 KiB. */
  public static Finding overlap(String message) {
    List<Span> spans =
        List.of(
            new Span(0, 8, Use.BOOKKEEPING, ""),
            new Span(8, 24, Use.PAYLOAD, "0"),
            new Span(32, 65504, Use.FREE, ""));
    List<HeapPicture> pictures =
        List.of(
            new HeapPicture(1, "allocate(24)", "block 0 at 8", 65536, 65536, spans, null),
            new HeapPicture(2, "allocate(8)", message, 65536, 65536, spans, new ByteRange(31, 32)));
    return new Rule(FindingKind.OVERLAP, "Blocks never overlap.", "Check the rounding.")
        .broken(message, "a free address", "address 31")
        .at(new SourceLocation("src/Heap.java", 3))
        .withHostDetail("words of this JDK")
        .withReproducer(new Reproducer(TRACE, 2, pictures));
  }

  public static Result graded(String id) {
    return graded(Student.withId(id), "Block 1 overlaps block 0.");
  }

  /** Returns 47.5 points: a group of 55 capped at 50, less a late penalty. */
  public static Result graded(Student student, String text) {
    Finding finding = overlap(text);
    List<CriterionResult> cost =
        List.of(
            new CriterionResult(
                USE,
                Verdict.PARTIAL,
                new BigDecimal("25.0"),
                "",
                "71.2%",
                "80% or more",
                List.of(),
                "",
                false,
                List.of()),
            new CriterionResult(
                STEPS,
                Verdict.PASSED,
                new BigDecimal("30"),
                "",
                "",
                "",
                List.of(),
                text,
                true,
                List.of()));
    List<CriterionResult> criteria =
        List.of(
            scored(OVERLAP, Verdict.FAILED, "0", text, List.of(finding), List.of()),
            scored(MERGE, Verdict.SKIPPED, "0", "It needs overlap.", List.of(), List.of()),
            scored(COST, Verdict.PASSED, "50", "", List.of(), cost),
            scored(ESSAY, Verdict.PENDING, "0", "", List.of(), List.of()));
    BuildFacts build = new BuildFacts("lab.Outer$Heap", List.of(), List.of(), List.of(), List.of());
    return new Result(
        student,
        Result.Status.GRADED,
        new BigDecimal("47.50"),
        new BigDecimal("1E+2"),
        new BigDecimal("55"),
        criteria,
        List.of(finding),
        List.of(
            new Result.Adjustment("Capped", new BigDecimal("-5")),
            new Result.Adjustment("Late penalty", new BigDecimal("-2.5"))),
        List.of("Repaired " + text),
        "",
        SOURCES,
        new Observations(List.of(), build, List.of(run(finding)), "printed " + text));
  }

  public static Result withFindings(Result r, List<Finding> findings) {
    return new Result(
        r.student(),
        r.status(),
        r.score(),
        r.maxScore(),
        r.passMark(),
        r.criteria(),
        findings,
        r.adjustments(),
        r.repairs(),
        r.harnessError(),
        r.sources(),
        r.observations());
  }

  public static Result harnessError(String id) {
    return new Result(
        Student.withId(id),
        Result.Status.HARNESS_ERROR,
        null,
        new BigDecimal("100"),
        new BigDecimal("55"),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        "cannot write /home/ta/x",
        List.of(),
        Observations.blocked(List.of()));
  }

  public static RunRecord run(Finding failure) {
    Map<String, Double> measures =
        new TreeMap<>(Map.of("granted", 2.0, "steps", 3e10, "utilisation", 1 / 3.0));
    List<Sample> timeline =
        List.of(new Sample(1, 24, 4096, 0, 1, 1), new Sample(2, 32, 4096, 1, 2, 3));
    return new RunRecord(
        "mix",
        failure,
        null,
        measures,
        Map.of(),
        timeline,
        List.of(List.of(8, 16), List.of()),
        failure.reproducer().pictures());
  }

  private static Criterion leaf(String id, String points, Basis basis) {
    return new Criterion(
        id,
        "The " + id,
        new BigDecimal(points),
        BigDecimal.ZERO,
        null,
        List.of(),
        BigDecimal.ZERO,
        false,
        basis);
  }

  private static CriterionResult scored(
      Criterion criterion,
      Verdict verdict,
      String points,
      String why,
      List<Finding> findings,
      List<CriterionResult> children) {
    return new CriterionResult(
        criterion, verdict, new BigDecimal(points), why, "", "", findings, "", false, children);
  }
}
