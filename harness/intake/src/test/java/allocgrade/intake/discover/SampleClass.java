package allocgrade.intake.discover;

import allocgrade.intake.SourceFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** Makes the hand-ins in {@code submissions/} from the model allocators. */
public final class SampleClass {
  private static final String RIGHT_MERGE = "endWithFreeNeighbour(block) - start";

  private SampleClass() {}

  /** Writes them into the folder that the argument names. */
  public static void main(String[] arguments) throws IOException {
    write(Path.of(arguments[0]));
  }

  static void write(Path folder) throws IOException {
    Packing all = new Packing();
    addSound(all);
    addFlawed(all);
    addBroken(all);
    all.writeTo(folder);
  }

  private static void addSound(Packing all) throws IOException {
    Packing fromAMac =
        new Work("banked")
            .in("work/src/lab3/")
            .with("work/AUTHORS", "Sample Ada\n")
            .with("__MACOSX/work/src/lab3/._Heap.java", "\0\5\26\7");
    Packing fromWindows =
        new Work("banked")
            .saved("src\\lab3\\", StandardCharsets.UTF_16)
            .with("src\\Scratch.java", "class Scratch { int half");
    all.with("sample-ada.zip", fromAMac.as("zip"))
        .with("sample-bo.zip", new Packing().with("final.zip", fromWindows.as("zip")).as("zip"))
        .with("sample-cy.tar.gz", new Work("segregated").in("lab3/").as("tar.gz"))
        .with("sample-dee.7z", new Work("hole-list").in("lab3/").as("7z"));
  }

  private static void addFlawed(Packing all) throws IOException {
    Work noRightMerge = new Work("boundary-tag").change(RIGHT_MERGE, "blocks.next(block) - start");
    Work countsEqualHoles = new Work("banked").change("hole.size() < size", "hole.size() <= size");
    Work shortCopy =
        new Work("banked").change("chunks.size(chunk) - WORD)", "chunks.size(chunk) - 2 * WORD)");
    Work byteTooFew =
        new Work("hole-list")
            .change("padded(size, hole.size())", "padded(Math.max(size - 1, 1), hole.size())");
    Work banksLeftOn =
        new Work("banked").change("memory.deactivate(bank);", "// Switch it off here.");
    Work endlessSearch =
        new Work("boundary-tag")
            .change("block < to; block = blocks.next(block)", "block < to; blocks.next(block)");
    all.with("sample-eli.tar.xz", noRightMerge.in("lab3/").as("tar.xz"))
        .with("sample-fay.jar", countsEqualHoles.in("lab3/").as("jar"))
        .with("sample-gus.tar.bz2", shortCopy.in("lab3/").as("tar.bz2"))
        .with("sample-hal.zip", byteTooFew.in("lab3/").as("tar"))
        .with("sample-ivy.zip", banksLeftOn.in("lab3/").as("zip"))
        .with("sample-jo.zip", endlessSearch.in("lab3/").as("zip"))
        .with("sample-kim.java", new Work("dumb").onlySource());
  }

  private static void addBroken(Packing all) throws IOException {
    String noSemicolon =
        new Work("dumb").change("this.memory = memory;", "this.memory = memory").onlySource();
    byte[] whole = new Work("boundary-tag").in("lab3/").as("zip");
    all.with("sample-lou/lab3/DumbAllocator.java", noSemicolon)
        .with("sample-max.zip", Arrays.copyOf(whole, whole.length / 2));
  }

  /** A model allocator's sources, moved to a student's package. */
  private static final class Work {
    private final Map<String, String> sources = new TreeMap<>();

    Work(String model) {
      for (SourceFile source : Intake.single("reference:" + model).unpack().sources()) {
        sources.put(source.path(), source.text().replaceAll("\\breference\\.[a-z]+", "lab3"));
      }
    }

    Work change(String from, String to) {
      if (sources.values().stream().noneMatch(text -> text.contains(from))) {
        throw new IllegalStateException("the model allocator no longer has: " + from);
      }
      sources.replaceAll((path, text) -> text.replace(from, to));
      return this;
    }

    Packing in(String folder) {
      return saved(folder, StandardCharsets.UTF_8);
    }

    Packing saved(String folder, Charset charset) {
      Packing files = new Packing();
      sources.forEach((path, text) -> files.with(folder + path, text.getBytes(charset)));
      return files;
    }

    String onlySource() {
      return String.join("", sources.values());
    }
  }
}
