package allocgrade.cli.marking;

import allocgrade.batch.GradedClass;
import allocgrade.batch.Shard;
import allocgrade.cli.common.ExitCodes;
import allocgrade.cli.common.Flags;
import allocgrade.cli.grading.ClassSummary;
import allocgrade.io.InputException;
import allocgrade.review.ReviewOptions;
import allocgrade.review.ReviewServer;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "review",
    description = "Opens a page for marking a graded class. Only this machine can reach it.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  allocgrade review --out graded",
      "  allocgrade review --out graded --part 2/3 --hide-names"
    })
public final class ReviewCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Mixin GradedOptions graded = new GradedOptions();

  @Option(
      names = "--part",
      paramLabel = "I/N",
      description = "Shows part I of N of the class, and saves to marks-part-I.csv.")
  String part = Shard.WHOLE.toString();

  @Option(names = "--hide-names", description = "Hides who handed in what.")
  boolean hideNames;

  @Option(names = "--port", paramLabel = "N", description = "Default: any that is free.")
  int port;

  @Option(names = "--no-open", description = "Prints the link, and starts no browser.")
  boolean noOpen;

  /** Serves until the process is ended, or the thread is interrupted. */
  @Override
  public Integer call() {
    ReviewOptions options = new ReviewOptions(port, parsedPart(), hideNames);
    ClassSummary summary = new ClassSummary(spec.commandLine().getOut());
    try (GradedClass open = graded.open();
        ReviewServer server = ReviewServer.start(open, options, Flags::in)) {
      summary.line("Marking page: " + server.link());
      summary.lineAtOnce("Each change is saved at once. Press Ctrl+C here when you are done.");
      if (!noOpen) {
        Browser.open(server.linkForOneUse());
      }
      new CountDownLatch(1).await();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return ExitCodes.DONE;
  }

  private Shard parsedPart() {
    try {
      return Shard.parse(part);
    } catch (InputException e) {
      throw new InputException("--part takes I/N, such as 2/3, where I runs from 1 to N.", e);
    }
  }
}
