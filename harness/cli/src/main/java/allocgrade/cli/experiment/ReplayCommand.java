package allocgrade.cli.experiment;

import allocgrade.api.Grader;
import allocgrade.cli.common.ExitCodes;
import allocgrade.intake.HandIn;
import allocgrade.intake.discover.Intake;
import allocgrade.io.OwnFiles;
import allocgrade.observe.RunRecord;
import allocgrade.report.replay.ReplayReport;
import allocgrade.spi.Policy;
import allocgrade.trace.Trace;
import allocgrade.trace.TraceFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs one trace on one allocator. */
@Command(
    name = "replay",
    description =
        "Replays a trace on an allocator, with every check on. Exits 1 if there is a finding.",
    footer = {
      "%nExamples:",
      "  allocgrade replay Heap.java overlap.trace",
      "  allocgrade replay reference:boundary-tag mix.rep --policy best-fit --json"
    })
public final class ReplayCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "SUBMISSION",
      description = "A folder, file, archive or reference:NAME.")
  String submission;

  @Parameters(
      index = "1",
      paramLabel = "TRACE",
      description = "A .trace, .rep, .script or .t file.")
  Path traceFile;

  @Mixin MachineOptions machine;

  @Option(
      names = "--policy",
      paramLabel = "P",
      converter = PolicyConverter.class,
      description = "first-fit, next-fit, best-fit or worst-fit.")
  @Nullable Policy policy;

  @Option(names = "--json", description = "Prints the figures and findings as JSON.")
  boolean json;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Also writes a page with pictures of the heap.")
  @Nullable Path page;

  @Override
  public Integer call() {
    HandIn handIn;
    RunRecord run;
    try (Grader grader = Grader.open(1)) {
      grader.warmUp();
      handIn = Intake.single(submission).unpack();
      run = grader.replay(handIn, this::trace, policy);
    }
    if (page != null) {
      String html =
          ReplayReport.html(String.valueOf(traceFile.getFileName()), run, handIn.sources());
      OwnFiles.write(page, html.getBytes(StandardCharsets.UTF_8));
    }
    spec.commandLine()
        .getOut()
        .print(json ? ReplayReport.json(run) : ReplayReport.terminal(run, handIn.sources()));
    return run.findings().isEmpty() ? ExitCodes.DONE : ExitCodes.UNSATISFIED;
  }

  private Trace trace() {
    Trace read = TraceFiles.read(traceFile);
    return new Trace(machine.over(read.machineOrDefault()), read.workPerCall(), read.operations());
  }
}
