package allocgrade.verify;

import static java.util.Objects.requireNonNull;

import allocgrade.io.Decimals;
import allocgrade.score.CriterionResult;
import allocgrade.score.Result;
import allocgrade.verify.BugTrial.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Puts a verification into words, with what to do about each failure. */
public final class VerificationText {
  private static final String OK = "ok      ";
  private static final String FAILED = "FAILED  ";
  private static final String NOTE = "note    ";
  private static final String DETAIL = "          ";

  private final Verification verification;
  private final List<String> lines = new ArrayList<>();

  private VerificationText(Verification verification) {
    this.verification = verification;
  }

  /** Returns the lines to show. They may quote the solution's own text. */
  public static List<String> lines(Verification verification) {
    VerificationText text = new VerificationText(verification);
    text.solution();
    text.starter();
    text.coveredBugs();
    text.unnoticedBugs();
    verification.order().forEach(text::remark);
    text.lines.add(
        "The rubric '"
            + verification.rubric().name()
            + (verification.isSatisfied() ? "' is verified." : "' is not verified."));
    return List.copyOf(text.lines);
  }

  private void solution() {
    String subject = "The model solution " + verification.solutionName();
    Result result = verification.solution();
    if (result.status() == Result.Status.NOT_GRADABLE) {
      cannotBeGraded(subject, result);
    } else if (verification.shortfalls().isEmpty()) {
      lines.add(OK + subject + " earns all automatic points.");
    } else {
      lines.add(FAILED + subject + " does not earn all automatic points:");
      shortfalls(verification.shortfalls());
    }
    if (verification.excusedFiles()) {
      lines.add(DETAIL + "It is only source code, so the required files were taken as present.");
    }
  }

  /** Criteria that are skipped behind a failure would only bury it. */
  private void shortfalls(List<CriterionResult> all) {
    List<CriterionResult> causes =
        all.stream().filter(leaf -> leaf.verdict() != CriterionResult.Verdict.SKIPPED).toList();
    for (CriterionResult leaf : causes.isEmpty() ? all : causes) {
      lines.add(DETAIL + leaf.criterion().id() + ": " + leaf.explanation());
      leaf.findings().forEach(finding -> lines.add(DETAIL + "  " + finding.message()));
    }
    if (!causes.isEmpty() && causes.size() < all.size()) {
      lines.add(DETAIL + "Skipped as a result: " + (all.size() - causes.size()) + " more.");
    }
  }

  private void starter() {
    String score =
        "it scores "
            + score(verification.starter())
            + ", and the pass mark is "
            + Decimals.plain(verification.rubric().passMark())
            + ".";
    if (!verification.starterBuilds()) {
      cannotBeGraded("The starter", verification.starter());
    } else if (verification.starterPasses()) {
      lines.add(FAILED + "The starter passes as it is: " + score);
      lines.add(DETAIL + "Raise pass-mark, or leave more of the starter for students to write.");
    } else {
      lines.add(OK + "The starter does not pass: " + score);
    }
  }

  private void coveredBugs() {
    List<BugTrial> free = verification.bugsThatAre(Outcome.UNPUNISHED);
    int covered = free.size() + verification.bugsThatAre(Outcome.PUNISHED).size();
    String coverage =
        "The checks cover " + covered + " of the " + verification.bugs().size() + " known bugs";
    if (free.isEmpty()) {
      lines.add(covered == 0 ? NOTE + coverage + "." : OK + coverage + ", and each loses points.");
      return;
    }
    lines.add(FAILED + coverage + ", but these lose no points:");
    free.forEach(trial -> lines.add(describe(trial) + "; see '" + trial.coveredBy() + "'"));
    lines.add(DETAIL + "Give that criterion points that no cap absorbs, or a larger workload.");
  }

  private void unnoticedBugs() {
    List<BugTrial> unnoticed = verification.bugsThatAre(Outcome.UNNOTICED);
    if (unnoticed.isEmpty()) {
      return;
    }
    lines.add(NOTE + Decimals.count(unnoticed.size(), "known bug") + " would go unnoticed:");
    unnoticed.forEach(trial -> lines.add(describe(trial)));
    String untried =
        verification.sound().leaves().stream()
            .filter(
                leaf ->
                    leaf.verdict() == CriterionResult.Verdict.FAILED
                        || leaf.verdict() == CriterionResult.Verdict.SKIPPED)
            .map(leaf -> leaf.criterion().id())
            .collect(Collectors.joining(", "));
    if (!untried.isEmpty()) {
      lines.add(NOTE + "Even without a bug, their allocator earns nothing on: " + untried + ".");
      lines.add(DETAIL + "Those criteria may notice more than is shown here.");
    }
  }

  private void remark(Remark remark) {
    String label =
        switch (remark.level()) {
          case OK -> OK;
          case NOTE -> NOTE;
          case FAILED -> FAILED;
        };
    lines.add(label + remark.sentence());
    remark.details().forEach(detail -> lines.add(DETAIL + detail));
  }

  private void cannotBeGraded(String subject, Result result) {
    lines.add(FAILED + subject + " cannot be graded:");
    result.findings().forEach(f -> lines.add(DETAIL + f.kind().id() + ": " + f.message()));
  }

  private static String describe(BugTrial trial) {
    KnownBug bug = trial.bug();
    return DETAIL + bug.name() + " (" + bug.kind().id() + "): " + bug.description();
  }

  private static String score(Result result) {
    return Decimals.plain(requireNonNull(result.score()))
        + " of "
        + Decimals.plain(result.maxScore());
  }
}
