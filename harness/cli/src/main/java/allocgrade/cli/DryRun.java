package allocgrade.cli;

import allocgrade.cli.common.ExitCodes;
import allocgrade.intake.SourceFile;
import allocgrade.io.AtomicFiles;
import allocgrade.worker.WarmUpSample;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Runs the common commands on allocators of our own: a correct one, and a zipped one with bugs. The
 * classes that this loads go into the launcher's class archive.
 */
public final class DryRun {
  private static final String MODEL = "reference:boundary-tag";

  private DryRun() {}

  /** Takes a scratch folder. */
  public static void main(String[] args) throws IOException {
    Path scratch = Path.of(args[0]);
    Path trace = scratch.resolve("dry-run.trace");
    AtomicFiles.write(trace, "a 0 8\nf 0\n");
    Path handIns = Files.createDirectory(scratch.resolve("class"));
    String zip = zipSample(handIns.resolve("one.zip")).toString();
    zipSample(handIns.resolve("two.zip"));
    String rubric = scratch.resolve("rubric").toString();
    String graded = scratch.resolve("grade").toString();
    run("rubric", "new", rubric);
    run("check", MODEL, "--out", scratch.resolve("check").toString());
    run("check", zip, "--out", scratch.resolve("check").toString());
    run("grade", handIns.toString(), MODEL, "--out", graded);
    run("grade", handIns.toString(), MODEL, "--out", graded, "--rubric", rubric);
    run("replay", MODEL, trace.toString());
    run("replay", MODEL, trace.toString(), "--json");
    System.exit(ExitCodes.DONE);
  }

  private static Path zipSample(Path file) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (SourceFile source : WarmUpSample.sources()) {
        zip.putNextEntry(new ZipEntry("lab/" + source.path()));
        zip.write(source.text().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  private static void run(String... command) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Main.run(nowhere, nowhere, command);
  }
}
