package allocgrade.cli.marking;

import allocgrade.batch.GradedClass;
import allocgrade.cli.common.ExitCodes;
import allocgrade.cli.grading.ClassSummary;
import allocgrade.cli.grading.EncodingOption;
import allocgrade.cli.grading.GradebookCommand;
import allocgrade.feedback.Feedback;
import allocgrade.gradebook.Gradebook;
import allocgrade.gradebook.lms.Export;
import allocgrade.io.Decimals;
import allocgrade.io.InputException;
import allocgrade.io.OutputNames;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "feedback",
    description = "Writes DIR/feedback.zip, which gives each student their report through the LMS.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  allocgrade feedback --out graded",
      "  allocgrade feedback --out graded --gradebook export.csv --column \"Lab 3\""
    })
public final class FeedbackCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Mixin GradedOptions graded = new GradedOptions();

  @Option(
      names = "--gradebook",
      paramLabel = "FILE",
      description = "Also fills a copy of this export. For Moodle, it tells who is in each team.")
  @Nullable Path gradebook;

  @Option(names = "--column", paramLabel = "NAME", description = GradebookCommand.COLUMN_HELP)
  @Nullable String column;

  @Mixin EncodingOption encoding = new EncodingOption();

  @Option(names = "--with-hidden", description = "Shows students the hidden criteria too.")
  boolean withHidden;

  @Option(names = "--force", description = "Goes on although marks are pending.")
  boolean force;

  @Override
  public Integer call() {
    if (gradebook == null && column != null) {
      throw new InputException("--column names a column of a gradebook. Add --gradebook FILE.");
    }
    Gradebook book = gradebook == null ? null : Gradebook.read(gradebook, column, encoding.charset);
    ClassSummary summary = new ClassSummary(spec.commandLine().getOut());
    try (GradedClass open = graded.open()) {
      open.state().notices().forEach(summary::line);
      Feedback.Written written = feedback(open).write();
      summary.line(
          "Feedback: "
              + written.file()
              + ", with "
              + Decimals.count(written.reports(), "report")
              + ".");
      written.notices().forEach(summary::line);
      if (book == null) {
        olderThanTheScores()
            .forEach(
                file -> summary.line(file + " holds the old scores. Fill the gradebook again."));
      } else {
        summary.line("");
        summary.print(book.fill(open.state().grades(), graded.folder));
      }
    }
    return ExitCodes.DONE;
  }

  private Feedback feedback(GradedClass open) {
    Feedback feedback = new Feedback(open);
    if (withHidden) {
      feedback.withHidden();
    }
    if (force) {
      feedback.despitePending();
    }
    return gradebook == null
        ? feedback
        : feedback.gradebook(Export.read(gradebook, encoding.charset));
  }

  private Stream<Path> olderThanTheScores() {
    long scored = graded.folder.resolve(OutputNames.GRADES).toFile().lastModified();
    return Gradebook.filledIn(graded.folder).stream()
        .filter(file -> file.toFile().lastModified() < scored);
  }
}
