package allocgrade.cli;

import allocgrade.api.Grader;
import allocgrade.cli.experiment.ReplayCommand;
import allocgrade.cli.student.CheckCommand;
import allocgrade.io.Background;
import allocgrade.rubric.Rubrics;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import picocli.CommandLine;

/**
 * Makes the commands, and gives a grader to those that run one hand-in.
 *
 * @param grader returns one whose worker is starting, for the command to close
 */
record CommandFactory(Supplier<Grader> grader) implements CommandLine.IFactory {
  static final CommandFactory ON_DEMAND = new CommandFactory(CommandFactory::warmGrader);

  /**
   * Starts the worker at once if the command will need one, as reading the flags takes a while. If
   * they are wrong, that worker ends only with this process. For a class, it loads what reads
   * rubrics instead.
   */
  static CommandFactory startingEarly(List<String> args) {
    if (!args.isEmpty() && args.get(0).equals("grade")) {
      // The task keeps a failure to itself: it happens again, and is reported, in the command.
      Background.run("rubric-warm-up", new FutureTask<>(() -> Rubrics.load("standard")));
    }
    boolean needsWorker =
        !args.isEmpty()
            && (args.get(0).equals("check") || args.get(0).equals("replay"))
            && !args.contains("--help")
            && !args.contains("-h");
    return needsWorker
        ? new CommandFactory(Background.start("grader", ON_DEMAND.grader))
        : ON_DEMAND;
  }

  @Override
  public <K> K create(Class<K> type) throws Exception {
    if (type == CheckCommand.class) {
      return type.cast(new CheckCommand(grader));
    }
    if (type == ReplayCommand.class) {
      return type.cast(new ReplayCommand(grader));
    }
    return CommandLine.defaultFactory().create(type);
  }

  private static Grader warmGrader() {
    Grader grader = Grader.open(1);
    grader.warmUp();
    return grader;
  }
}
