package allocgrade.cli;

import allocgrade.cli.course.AutogradeCommand;
import allocgrade.cli.course.BundleCommand;
import allocgrade.cli.course.HandoutCommand;
import allocgrade.cli.course.RubricCommand;
import allocgrade.cli.experiment.CompareCommand;
import allocgrade.cli.experiment.ReplayCommand;
import allocgrade.cli.grading.GradeCommand;
import allocgrade.cli.grading.GradebookCommand;
import allocgrade.cli.grading.MergeCommand;
import allocgrade.cli.marking.FeedbackCommand;
import allocgrade.cli.marking.ReviewCommand;
import allocgrade.cli.student.CheckCommand;
import allocgrade.cli.student.PackCommand;
import java.util.List;

/** The list of commands. */
final class Commands {
  /** In the order of the help text. Each is named after its class, less the word Command. */
  static final List<Class<?>> ALL =
      List.of(
          GradeCommand.class,
          ReviewCommand.class,
          FeedbackCommand.class,
          CheckCommand.class,
          ReplayCommand.class,
          CompareCommand.class,
          MergeCommand.class,
          GradebookCommand.class,
          HandoutCommand.class,
          PackCommand.class,
          BundleCommand.class,
          AutogradeCommand.class,
          RubricCommand.class,
          CompletionCommand.class);

  private Commands() {}

  /** Returns only the command that is named, if one is: reflecting on each slows every start. */
  static List<Class<?>> neededFor(String... args) {
    if (args.length > 0) {
      for (Class<?> command : ALL) {
        if (command.getSimpleName().equalsIgnoreCase(args[0] + "Command")) {
          return List.of(command);
        }
      }
    }
    return ALL;
  }
}
