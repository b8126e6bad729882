package allocgrade.benchmark;

import allocgrade.intake.SourceFile;
import allocgrade.intake.discover.Intake;
import allocgrade.io.AtomicFiles;
import allocgrade.io.Folders;
import allocgrade.verify.KnownBugs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Generates a class of distinct zipped hand-ins: correct ones of mixed designs, and a third with
 * bugs.
 */
final class SampleClass {
  private static final Path DESIGNS = Path.of("harness/grader/src/test/resources/designs");
  private static final Path C_DESIGNS = Path.of("harness/c/src/test/resources/designs");

  /** What most students hand in: a plain implicit list. */
  static final Path PLAIN_SOLUTION = DESIGNS.resolve("implicit-list");

  private static final Pattern ALLOCATOR_CLASS = Pattern.compile("implements Allocator\\s*\\{");

  private final List<List<SourceFile>> correct = new ArrayList<>();
  private final List<List<SourceFile>> flawed =
      KnownBugs.all().stream().map(bug -> bug.sources()).toList();

  SampleClass() {
    Folders.list(DESIGNS).forEach(design -> correct.add(Intake.folder(design).sources()));
    for (String model : List.of("banked", "segregated", "boundary-tag")) {
      correct.add(Intake.single("reference:" + model).unpack().sources());
    }
  }

  Path write(Path folder, int count) throws IOException {
    Files.createDirectories(folder);
    for (int n = 0; n < count; n++) {
      List<SourceFile> sources =
          n % 3 == 2
              ? flawed.get(n / 3 % flawed.size())
              : correct.get((n - n / 3) % correct.size());
      Path file = folder.resolve(String.format(Locale.ROOT, "sample-%04d.zip", n));
      try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
        for (SourceFile source : sources) {
          zip.putNextEntry(new ZipEntry("lab/" + source.path()));
          zip.write(personalised(source.text(), n).getBytes(StandardCharsets.UTF_8));
        }
      }
    }
    return folder;
  }

  /** Writes known bugs from all along their list, and returns the folder of each. */
  List<Path> writeBugs(Path folder, int count) {
    List<Path> handIns = new ArrayList<>();
    for (int n = 0; n < count; n++) {
      Path handIn = folder.resolve("bug-" + n);
      flawed
          .get(n * flawed.size() / count)
          .forEach(source -> AtomicFiles.write(handIn.resolve(source.path()), source.text()));
      handIns.add(handIn);
    }
    return handIns;
  }

  /** Writes a class of distinct C hand-ins for malloc-c64: its model and other designs in turn. */
  static Path writeC(Path folder, int count) throws IOException {
    List<Path> designs =
        List.of(
            Path.of("reference/c/malloc-c64/mm.c"),
            C_DESIGNS.resolve("buddy.c"),
            C_DESIGNS.resolve("tree.c"));
    for (int n = 0; n < count; n++) {
      AtomicFiles.write(
          folder.resolve(String.format(Locale.ROOT, "sample-%04d/mm.c", n)),
          Files.readString(designs.get(n % designs.size())) + "int sample_student = " + n + ";\n");
    }
    return folder;
  }

  /** Adds a method, so that no two hand-ins have the same source or the same bytecode. */
  private static String personalised(String source, int number) {
    String method = " int student" + number + "() { return " + number + "; }";
    return ALLOCATOR_CLASS.matcher(source).replaceFirst("$0" + method)
        + "// Sample student "
        + number
        + "\n";
  }
}
