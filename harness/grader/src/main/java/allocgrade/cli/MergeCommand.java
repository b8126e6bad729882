package allocgrade.cli;

import allocgrade.io.HarnessException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "merge")
final class MergeCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new HarnessException("merge is not built yet");
  }
}
