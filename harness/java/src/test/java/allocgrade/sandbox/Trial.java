package allocgrade.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.finding.Finding;
import allocgrade.meter.Meter;
import allocgrade.meter.SideState;
import allocgrade.meter.Violation;
import allocgrade.spi.Allocator;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Compiles a small hand-in and calls it in the sandbox, the way that a run does. */
final class Trial {
  static final long BUDGET = 200_000;
  static final List<String> AS_GRADED = List.of("--release", "17", "-XDstringConcat=inline");

  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  private static final JavaFileManager FILES = JAVAC.getStandardFileManager(null, null, null);
  private static final String IMPORTS =
      "import allocgrade.spi.*; import java.util.*; import java.util.function.*;"
          + " import java.util.stream.*; import java.io.*;";

  final Sandbox subject;
  private long budget = BUDGET;
  private Allocator instance;

  /** What one call came to: a value or a finding. */
  record Outcome(int value, Finding finding, long steps, long work) {
    int line() {
      return finding.location().line();
    }
  }

  Trial(Map<String, byte[]> classes, String allocatorClass) {
    Map<String, String> paths = new HashMap<>();
    classes.keySet().forEach(name -> paths.put(name, "src/Heap.java"));
    subject = new Sandbox(classes, paths, allocatorClass);
  }

  /** Makes a class {@code Heap} of these members, which keep their line numbers. */
  static Trial of(String members) {
    return new Trial(compile(AS_GRADED, heap(members)), "Heap");
  }

  /** Makes a hand-in whose {@code allocate(n)} runs the nth of these statements, on line n + 2. */
  static Trial ofCases(List<String> cases, String members) {
    StringBuilder source = new StringBuilder("public int allocate(int n) { try { switch (n) {\n");
    for (int i = 0; i < cases.size(); i++) {
      source.append("case " + i + ": if (n >= 0) { " + cases.get(i) + " } break;\n");
    }
    return of(source + "} } catch (Exception e) { throw new Error(e); } return 0; }\n" + members);
  }

  static String heap(String members) {
    return IMPORTS
        + " public class Heap implements Allocator { public void init(Memory m) {}"
        + " public void free(int a) {} "
        + members
        + "}";
  }

  static Map<String, byte[]> compile(List<String> options, String... sources) {
    Map<String, ByteArrayOutputStream> written = new TreeMap<>();
    List<String> all = new ArrayList<>(List.of("-g", "-proc:none", "-nowarn"));
    all.addAll(options);
    StringWriter errors = new StringWriter();
    List<JavaFileObject> units = Stream.of(sources).map(Trial::unit).toList();
    if (!JAVAC.getTask(errors, into(written), null, all, null, units).call()) {
      throw new AssertionError(errors.toString());
    }
    Map<String, byte[]> classes = new TreeMap<>();
    written.forEach((name, bytes) -> classes.put(name, bytes.toByteArray()));
    return classes;
  }

  private static JavaFileObject unit(String source) {
    URI uri = URI.create("string:///" + Integer.toHexString(source.hashCode()) + "/Heap.java");
    return new SimpleJavaFileObject(uri, JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean lenient) {
        return source;
      }

      @Override
      public boolean isNameCompatible(String name, Kind kind) {
        return !name.endsWith("-info");
      }
    };
  }

  private static JavaFileManager into(Map<String, ByteArrayOutputStream> written) {
    return new ForwardingJavaFileManager<>(FILES) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("bytes:///class"), kind) {
          @Override
          public OutputStream openOutputStream() {
            return written.computeIfAbsent(name, key -> new ByteArrayOutputStream());
          }
        };
      }
    };
  }

  Trial withBudget(long work) {
    budget = work;
    return this;
  }

  /** Starts a new run and calls {@code allocate(argument)}, on a stack like a worker's. */
  Outcome run(int argument) {
    FutureTask<Outcome> task = new FutureTask<>(() -> runHere(argument));
    new Thread(null, task, "trial", Sandbox.THREAD_STACK_BYTES).start();
    try {
      return task.get();
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }

  /** Returns the value of a run that must end without a finding. */
  int value(int argument) {
    Outcome outcome = run(argument);
    assertThat(outcome.finding()).isNull();
    return outcome.value();
  }

  long sideStateAfter(int argument) {
    value(argument);
    return sideState().bytes();
  }

  SideState sideState() {
    return subject.sideState(instance);
  }

  /** Calls the instance of the last run once more. */
  void callAgain(int argument) {
    subject.meter().beginCall("allocate", budget);
    instance.allocate(argument);
    subject.meter().endCall();
  }

  private Outcome runHere(int argument) {
    Meter meter = subject.meter();
    meter.beginRun();
    meter.beginCall("allocate", budget);
    int value = 0;
    Finding finding = null;
    try {
      instance = subject.newInstance();
      value = instance.allocate(argument);
    } catch (Throwable thrown) {
      finding = subject.explain(thrown);
    }
    Violation violation = meter.violation();
    if (violation != null) {
      finding = violation.finding().at(subject.locate(violation));
    }
    return new Outcome(value, finding, meter.steps(), meter.endCall());
  }
}
