package allocgrade.cli;

import allocgrade.io.HarnessException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "compare")
final class CompareCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new HarnessException("compare is not built yet");
  }
}
