package allocgrade.cli;

import allocgrade.io.HarnessException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "check")
final class CheckCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new HarnessException("check is not built yet");
  }
}
