package allocgrade.browser;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.cli.Main;
import allocgrade.io.AtomicFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;

/** A small class that the real grader grades: one sample allocator, with a bug planted in each. */
final class SampleClass {
  static final String MARKUP = "<img src=x onerror=document.title=1>";
  static final String HOSTILE_ID = "eve";

  private SampleClass() {}

  /** Writes the hand-ins under the folder, grades them, and returns the output folder. */
  static Path grade(Path folder) throws IOException {
    String source;
    try (InputStream in = SampleClass.class.getResourceAsStream("Heap.java.txt")) {
      source = new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
    Path handIns = folder.resolve("class");
    sources(source)
        .forEach((id, text) -> AtomicFiles.write(handIns.resolve(id).resolve("Heap.java"), text));
    Path out = folder.resolve("out");
    StringWriter log = new StringWriter();
    PrintWriter printer = new PrintWriter(log);
    int exitCode = Main.run(printer, printer, "grade", handIns.toString(), "--out", out.toString());
    assertThat(exitCode).as(log.toString()).isZero();
    Path trace = out.resolve("submissions/bo/no-coalescing.trace");
    Main.run(
        printer,
        printer,
        "replay",
        handIns.resolve("bo").toString(),
        trace.toString(),
        "--html",
        out.resolve("replay.html").toString());
    return out;
  }

  private static Map<String, String> sources(String sound) {
    String attack = "\"</pre></script>" + MARKUP + "\\u001B[2J\\u202E\" + \"x\".repeat(300)";
    String hostile =
        "System.out.println(" + attack + "); throw new IllegalStateException(" + attack + ");";
    return Map.of(
        "ada",
        sound,
        "bo",
        sound.replace("next + HEADER < end && isFree(next)", "next < block"),
        "chloe",
        sound.replace("roundUp(size + HEADER)", "roundUp(size + 4)"),
        "dmitri_with_a_name_far_too_long_for_the_screen_of_a_phone",
        sound.replace("int end;", "int end"),
        HOSTILE_ID,
        sound.replace("memory.putInt(address - 4, 0);", hostile));
  }
}
