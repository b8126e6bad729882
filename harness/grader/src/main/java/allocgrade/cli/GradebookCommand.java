package allocgrade.cli;

import allocgrade.io.HarnessException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "gradebook")
final class GradebookCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new HarnessException("gradebook is not built yet");
  }
}
