package allocgrade.cli;

import allocgrade.cli.common.ExitCodes;
import allocgrade.io.AtomicFiles;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;

/**
 * Runs the common commands on a model allocator. The classes that this loads go into the launcher's
 * class archive.
 */
public final class DryRun {
  private static final String MODEL = "reference:dumb";

  private DryRun() {}

  /** Takes a scratch folder. */
  public static void main(String[] args) {
    Path scratch = Path.of(args[0]);
    Path trace = scratch.resolve("dry-run.trace");
    AtomicFiles.write(trace, "a 0 8\nf 0\n");
    run("check", MODEL, "--out", scratch.resolve("check").toString());
    run("grade", MODEL, "--out", scratch.resolve("grade").toString());
    run("grade", MODEL, "--out", scratch.resolve("grade").toString());
    run("replay", MODEL, trace.toString());
    run("replay", MODEL, trace.toString(), "--json");
    System.exit(ExitCodes.DONE);
  }

  private static void run(String... command) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Main.run(nowhere, nowhere, command);
  }
}
