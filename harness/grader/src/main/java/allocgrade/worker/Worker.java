package allocgrade.worker;

import static java.util.Objects.requireNonNull;

import allocgrade.compile.Build;
import allocgrade.compile.Builder;
import allocgrade.examine.Examiner;
import allocgrade.intake.SourceFile;
import allocgrade.observe.RunRecord;
import allocgrade.plan.Plan;
import allocgrade.plan.Probe;
import allocgrade.sandbox.Sandbox;
import allocgrade.sandbox.SandboxedSubject;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Serves the parent's requests, all on one thread. */
final class Worker {
  /** A heap seldom shrinks, so a worker whose heap has grown past this makes way for a new one. */
  private static final long LARGEST_KEPT_HEAP_BYTES = 224L << 20;

  private record Loaded(SandboxedSubject subject, Examiner examiner) {}

  private final Link<Reply, Request> link;
  private final Pulses pulses;
  private final Builder builder = new Builder();
  private Plan plan = Rehearsal.PLAN;
  private @Nullable Loaded loaded;
  private String outputSent = "";
  private boolean compilerExhausted;

  Worker(Link<Reply, Request> link, Pulses pulses) {
    this.link = link;
    this.pulses = pulses;
  }

  void serve(Request request) throws IOException {
    if (request instanceof Request.WarmUp) {
      builder.build(Rehearsal.SMALLEST_SOURCES, Rehearsal.PLAN);
    } else if (request instanceof Request.UsePlan use) {
      plan = use.plan();
    } else if (request instanceof Request.Compile compile) {
      link.send(new Reply.Built(compile(compile.sources())));
      done();
    } else if (request instanceof Request.Load load) {
      load(load.build());
    } else if (request instanceof Request.Run run) {
      run(run, requireNonNull(loaded));
      done();
    } else if (request instanceof Request.Explain explain) {
      explain(explain, requireNonNull(loaded));
      done();
    }
  }

  private Build compile(List<SourceFile> sources) {
    loaded = null;
    pulses.begin();
    try {
      return builder.build(sources, plan);
    } catch (StackOverflowError | OutOfMemoryError e) {
      compilerExhausted = true;
      return Build.overwhelmed(e.toString());
    }
  }

  private void load(Build build) {
    pulses.begin();
    SandboxedSubject subject =
        Sandbox.load(build.classes(), build.sourcePaths(), build.facts().allocatorClass());
    loaded = new Loaded(subject, new Examiner(subject, plan));
    outputSent = "";
  }

  private void run(Request.Run request, Loaded allocator) throws IOException {
    Set<String> passed = new HashSet<>(request.passed());
    for (int index = request.from(); index < request.to() && !isTainted(); index++) {
      Probe probe = plan.probes().get(index);
      if (passed.containsAll(probe.needs())) {
        pulses.begin(index, allocator.subject());
        RunRecord run = allocator.examiner().run(probe);
        pulses.begin();
        link.send(new Reply.Ran(index, run, newOutput(allocator.subject())));
        if (run.failure() == null) {
          passed.add(probe.id());
        }
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // The same instance means that nothing was added.
  private void explain(Request.Explain request, Loaded allocator) throws IOException {
    allocator.subject().suspendOutput();
    pulses.begin(request.probe(), allocator.subject());
    RunRecord run = allocator.examiner().explain(plan.probes().get(request.probe()), request.run());
    if (run != request.run()) {
      link.send(new Reply.Explained(run));
    }
  }

  private @Nullable String newOutput(SandboxedSubject subject) {
    String before = outputSent;
    outputSent = subject.output();
    return outputSent.equals(before) ? null : outputSent;
  }

  private boolean isTainted() {
    return compilerExhausted || (loaded != null && loaded.subject().taintedJvm());
  }

  private void done() throws IOException {
    pulses.rest();
    link.send(
        new Reply.Done(isTainted(), Runtime.getRuntime().totalMemory() > LARGEST_KEPT_HEAP_BYTES));
  }
}
