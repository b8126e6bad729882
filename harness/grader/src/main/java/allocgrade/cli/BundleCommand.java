package allocgrade.cli;

import allocgrade.io.HarnessException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "bundle")
final class BundleCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new HarnessException("bundle is not built yet");
  }
}
