package allocgrade.worker;

import static java.util.Objects.requireNonNull;

import allocgrade.c.CLanguage;
import allocgrade.examine.ProbeRunner;
import allocgrade.intake.SourceFile;
import allocgrade.intake.SourceLanguage;
import allocgrade.io.Background;
import allocgrade.java.JavaLanguage;
import allocgrade.language.Build;
import allocgrade.language.Edit;
import allocgrade.language.EditableCode;
import allocgrade.language.Language;
import allocgrade.language.LoadedSubject;
import allocgrade.observe.RunRecord;
import allocgrade.plan.Plan;
import allocgrade.plan.Probe;
import allocgrade.suspect.SuspectFinder;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Serves the parent's requests, all on one thread. */
final class Worker {
  /** A heap seldom shrinks, so a worker whose heap has grown past this makes way for a new one. */
  private static final long MAX_KEPT_HEAP_BYTES = 224L << 20;

  private record Loaded(Build build, LoadedSubject subject, ProbeRunner runner) {}

  private final Link<Reply, Request> link;
  private final Heartbeats heartbeats;
  private final Language java = new JavaLanguage();
  private Plan plan = WarmUpSample.PLAN;
  private @Nullable Loaded loaded;
  private @Nullable SuspectFinder finder;
  private CompletableFuture<?> warming = CompletableFuture.completedFuture(null);
  private String outputSent = "";
  private boolean compilerExhausted;

  Worker(Link<Reply, Request> link, Heartbeats heartbeats) {
    this.link = link;
    this.heartbeats = heartbeats;
  }

  void serve(Request request) throws IOException {
    if (request instanceof Request.WarmUp warmUp) {
      Build tiny = java.compile(WarmUpSample.SMALLEST_SOURCES, WarmUpSample.PLAN);
      if (warmUp.engineToo()) {
        // Another core can do this while the first hand-in is compiled.
        warming =
            CompletableFuture.runAsync(
                () -> WarmUpSample.run(java.load(tiny)), task -> Background.run("warm-up", task));
      }
    } else if (request instanceof Request.UsePlan use) {
      plan = use.plan();
    } else if (request instanceof Request.Compile compile) {
      link.sendWithNext(new Reply.Built(compile(compile.sources())));
      done();
    } else if (request instanceof Request.Load load) {
      load(load.build());
    } else if (request instanceof Request.Run run) {
      run(run, requireNonNull(loaded));
      done();
    } else if (request instanceof Request.Explain explain) {
      explain(explain, requireNonNull(loaded));
      done();
    } else if (request instanceof Request.FindSuspects find) {
      findSuspects(find, requireNonNull(loaded));
      done();
    }
  }

  private Language language() {
    return plan.language().language() == SourceLanguage.JAVA ? java : CLanguage.forWorker();
  }

  private Build compile(List<SourceFile> sources) {
    loaded = null;
    finder = null;
    heartbeats.begin();
    try {
      return language().compile(sources, plan);
    } catch (StackOverflowError | OutOfMemoryError e) {
      compilerExhausted = true;
      return Build.overwhelmed(e.toString());
    }
  }

  private void load(Build build) {
    heartbeats.begin();
    loaded = null;
    finder = null;
    warming.join(); // Student code never shares the JVM with other work.
    LoadedSubject subject = language().load(build);
    loaded = new Loaded(build, subject, new ProbeRunner(subject, plan));
    outputSent = "";
  }

  private void run(Request.Run request, Loaded allocator) throws IOException {
    Set<String> passed = new HashSet<>(request.passed());
    for (int index = request.from(); index < request.to() && !isTainted(); index++) {
      Probe probe = plan.probes().get(index);
      if (passed.containsAll(probe.needs())) {
        heartbeats.begin(index, allocator.subject());
        RunRecord run = allocator.runner().run(probe);
        heartbeats.begin();
        link.sendWithNext(new Reply.Ran(index, run, newOutput(allocator.subject())));
        if (run.failure() == null) {
          passed.add(probe.id());
        }
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // The same instance means that nothing was added.
  private void explain(Request.Explain request, Loaded allocator) throws IOException {
    allocator.subject().suspendOutput();
    heartbeats.begin(request.probe(), allocator.subject());
    RunRecord run = allocator.runner().explain(plan.probes().get(request.probe()), request.run());
    if (run != request.run()) {
      link.sendWithNext(new Reply.Explained(run));
    }
  }

  private void findSuspects(Request.FindSuspects request, Loaded allocator) throws IOException {
    allocator.subject().suspendOutput();
    heartbeats.begin();
    if (finder == null) {
      Optional<EditableCode> code =
          plan.diagnosis().suspects()
              ? language().editable(allocator.build(), request.sources())
              : Optional.empty();
      finder = new SuspectFinder(allocator.subject(), plan, code.orElse(null), request.sources());
    }
    link.sendWithNext(
        new Reply.Explained(
            finder.examine(request.run(), subject -> heartbeats.begin(request.probe(), subject))));
    Edit repair = finder.likeliestRepair();
    if (repair != null && plan.diagnosis().nearMisses()) {
      link.sendWithNext(new Reply.Mended(repair.location(), finder.build(repair)));
    }
  }

  private @Nullable String newOutput(LoadedSubject subject) {
    String before = outputSent;
    outputSent = subject.output();
    return outputSent.equals(before) ? null : outputSent;
  }

  private boolean isTainted() {
    return compilerExhausted
        || (finder != null && finder.taintedJvm())
        || (loaded != null && loaded.subject().taintedJvm());
  }

  private void done() throws IOException {
    heartbeats.end();
    link.send(
        new Reply.Done(isTainted(), Runtime.getRuntime().totalMemory() > MAX_KEPT_HEAP_BYTES));
  }
}
