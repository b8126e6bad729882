package allocgrade.cli;

import allocgrade.io.HarnessException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "handout")
final class HandoutCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new HarnessException("handout is not built yet");
  }
}
