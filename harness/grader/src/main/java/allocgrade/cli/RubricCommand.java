package allocgrade.cli;

import allocgrade.io.HarnessException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "rubric")
final class RubricCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new HarnessException("rubric is not built yet");
  }
}
