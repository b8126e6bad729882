package allocgrade.cli.experiment;

import allocgrade.api.Grader;
import allocgrade.api.Replays;
import allocgrade.cli.common.ExitCodes;
import allocgrade.intake.HandIn;
import allocgrade.intake.SourceLanguage;
import allocgrade.intake.discover.Intake;
import allocgrade.io.InputException;
import allocgrade.io.OwnFiles;
import allocgrade.kit.NativeReplay;
import allocgrade.observe.RunRecord;
import allocgrade.plan.MachineSpec;
import allocgrade.plan.Plan;
import allocgrade.plan.Probe;
import allocgrade.report.replay.ReplayReport;
import allocgrade.report.terminal.ShellWord;
import allocgrade.report.terminal.TerminalText;
import allocgrade.rubric.Rubric;
import allocgrade.rubric.Rubrics;
import allocgrade.spi.Policy;
import allocgrade.trace.Trace;
import allocgrade.trace.TraceFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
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
      "  allocgrade replay mm.c amptjp.rep --rubric malloc-c64",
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

  @Option(
      names = "--rubric",
      paramLabel = "R",
      description = "Gives the language, the interface and the default machine. C needs it.")
  @Nullable String rubricName;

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

  @Option(
      names = "--native",
      paramLabel = "DIR",
      description = "For C: also writes the trace as a program, to build with gcc and run in gdb.")
  @Nullable Path nativeFolder;

  private final Supplier<Grader> warmGrader;

  public ReplayCommand(Supplier<Grader> warmGrader) {
    this.warmGrader = warmGrader;
  }

  @Override
  public Integer call() {
    HandIn handIn;
    RunRecord run;
    String nativeAdvice = "";
    try (Grader grader = warmGrader.get()) {
      Plan lab = lab();
      if (nativeFolder != null && lab.language().language() != SourceLanguage.C) {
        throw new InputException("--native is for C. Give --rubric a rubric for C.");
      }
      grader.prepare(lab);
      handIn = Intake.single(submission).unpack("", lab.language().language());
      run = grader.replay(handIn, () -> trace(lab), policy, lab);
      if (nativeFolder != null) {
        nativeAdvice =
            NativeReplay.write(nativeFolder, grader, handIn, trace(lab), policy, lab)
                .map(ReplayCommand::nativeAdvice)
                .orElse("");
      }
    }
    if (page != null) {
      String html =
          ReplayReport.html(String.valueOf(traceFile.getFileName()), run, handIn.sources());
      OwnFiles.write(page, html.getBytes(StandardCharsets.UTF_8));
    }
    spec.commandLine()
        .getOut()
        .print(json ? ReplayReport.json(run) : ReplayReport.terminal(run, handIn.sources()));
    (json ? spec.commandLine().getErr() : spec.commandLine().getOut()).print(nativeAdvice);
    return run.findings().isEmpty() ? ExitCodes.DONE : ExitCodes.UNSATISFIED;
  }

  /** A kit names its own rubric unasked, which a replay of Java does not need. */
  private Plan lab() {
    if (rubricName == null) {
      return Replays.DEFAULT;
    }
    Rubric rubric = Rubrics.load(rubricName);
    boolean asked = spec.commandLine().getParseResult().hasMatchedOption("--rubric");
    return asked || rubric.language() != SourceLanguage.JAVA ? rubric.plan() : Replays.DEFAULT;
  }

  private Trace trace(Plan lab) {
    Trace read = TraceFiles.read(traceFile);
    MachineSpec own = read.machineAmong(lab.probes().stream().map(Probe::machine).toList());
    return new Trace(machine.over(own), read.workPerCall(), read.operations());
  }

  private static String nativeAdvice(Path script) {
    return TerminalText.clean(
        "\nTo debug it, build the program and start gdb:\n  sh %s\n  gdb %s\n"
            .formatted(
                ShellWord.of(script.toString()),
                ShellWord.of(script.resolveSibling("replay").toString())));
  }
}
