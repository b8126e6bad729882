package allocgrade.c.replay;

import allocgrade.c.compile.Builder;
import allocgrade.c.compile.Course;
import allocgrade.c.compile.Resources;
import allocgrade.c.compile.Spi;
import allocgrade.intake.SourceFile;
import allocgrade.observe.BuildFacts;
import allocgrade.plan.MachineSpec;
import allocgrade.trace.Op;
import allocgrade.trace.Operation;
import allocgrade.trace.Operations;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Writes a C program that replays a trace through {@code allocgrade.h}, with any native compiler.
 */
public final class NativeDriver {

  private static final String FILE = "replay.c";

  /** The shell script that builds {@code replay} beside itself. */
  public static final String SCRIPT = "build.sh";

  private static final String COURSE = "c/";
  private static final String HAND_IN = "hand-in/";

  private NativeDriver() {}

  /**
   * Returns the files of a folder in which {@link #SCRIPT} builds the program.
   *
   * @param handIn all of the hand-in's sources
   * @param facts what the grader's own build of them showed
   */
  public static Map<String, String> files(
      Operations operations,
      MachineSpec machine,
      Course course,
      List<SourceFile> handIn,
      BuildFacts facts) {
    Map<String, String> files = new TreeMap<>();
    for (SourceFile file : handIn) {
      if (course.headerNamedAs(file).isEmpty() || Builder.usedOwnHeaders(facts)) {
        files.put(HAND_IN + file.path(), file.text());
      }
    }
    course.files().forEach(file -> files.put(COURSE + file.path(), file.text()));
    files.put(COURSE + Spi.HEADER, Spi.header().text());
    String command = command(course, facts.compiledPaths());
    files.put(SCRIPT, "#!/bin/sh\ncd \"$(dirname \"$0\")\" &&\n" + command + "\n");
    files.put(FILE, source(operations, machine, course));
    return files;
  }

  private static String source(Operations operations, MachineSpec machine, Course course) {
    Map<Integer, Integer> slots = new HashMap<>();
    StringBuilder table = new StringBuilder();
    for (Operation operation : operations.toList()) {
      Op op = operation.op();
      int slot = slots.computeIfAbsent(operation.id(), unused -> slots.size());
      int value =
          op == Op.FREE_IF
              ? slots.computeIfAbsent(operation.value(), unused -> slots.size())
              : operation.value();
      table.append(
          "    {%s, %s, %s, \"%s\"},\n".formatted(action(op), slot, value, operation.text()));
    }
    String settings =
        """
        #define POINTER_BYTES %s
        #define MEMORY_BYTES ((size_t)%s)
        #define ALIGNMENT_BYTES %s
        #define MODULES %s
        #define BANKS_PER_MODULE %s
        #define BANKED %s
        #define HAS_BREAK %s
        #define ZEROED %s
        #define BLOCKS %s"""
            .formatted(
                course.pointerBytes(),
                machine.memoryBytes(),
                machine.alignment(),
                machine.modules(),
                machine.banksPerModule(),
                machine.banked(),
                machine.hasBreak(),
                machine.zeroed(),
                slots.size() + 1);
    return Resources.text(FILE).replace("@SETTINGS@", settings).replace("@OPERATIONS@\n", table);
  }

  /**
   * Only what the driver reaches is linked, so the hand-in's own main and what that calls do no
   * harm. A function that the hand-in lacks fails only when it is called. The -W flags make a gcc
   * from 14 up forgive what the grader forgives.
   */
  private static String command(Course course, List<String> compiled) {
    List<String> words =
        new ArrayList<>(
            List.of(
                "${CC:-gcc} -g -std=gnu11 -fgnu89-inline -fwrapv -Dmain=unused_main -Ic",
                "-no-pie -ffunction-sections -Wl,--gc-sections,--unresolved-symbols=ignore-all",
                "-Wno-error=implicit-function-declaration",
                "-Wno-error=implicit-int -Wno-error=int-conversion -Wno-error=incompatible-pointer-types"));
    if (course.pointerBytes() == Integer.BYTES) {
      words.add("-m32");
    }
    if (course.hasPrelude()) {
      words.add("-include " + COURSE + Course.PRELUDE);
    }
    Stream.concat(
            course.files().stream().map(file -> COURSE + file.path()),
            compiled.stream().map(path -> HAND_IN + path))
        .filter(path -> path.toLowerCase(Locale.ROOT).endsWith(".c"))
        .forEach(path -> words.add("-x c '" + path.replace("'", "'\\''") + "'"));
    words.add(FILE + " -lm \"$@\" -o replay");
    return String.join(" \\\n  ", words);
  }

  private static String action(Op op) {
    return switch (op) {
      case LARGEST_HOLE -> "ALLOCATE_LARGEST";
      case FREE -> "FREE";
      case FREE_IF -> "FREE_IF";
      case HOLE_MAP -> "LIST_HOLES";
      case COUNT_FRAGMENTS, COUNT_GAPS -> "COUNT_FRAGMENTS";
      case QUERY -> "QUERY_BLOCK";
      case QUERY_ADDRESS -> "QUERY_ADDRESS";
      case POLICY -> "USE_POLICY";
      default -> op.allocates() ? "ALLOCATE" : op.hasSize() ? "REALLOCATE" : "NOTHING";
    };
  }
}
