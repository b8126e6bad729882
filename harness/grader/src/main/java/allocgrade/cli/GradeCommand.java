package allocgrade.cli;

import allocgrade.io.HarnessException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "grade")
final class GradeCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new HarnessException("grade is not built yet");
  }
}
