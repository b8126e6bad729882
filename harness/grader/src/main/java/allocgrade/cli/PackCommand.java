package allocgrade.cli;

import allocgrade.io.HarnessException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "pack")
final class PackCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new HarnessException("pack is not built yet");
  }
}
