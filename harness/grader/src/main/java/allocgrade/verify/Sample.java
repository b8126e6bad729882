package allocgrade.verify;

import allocgrade.intake.HandIn;
import allocgrade.intake.SourceFile;
import allocgrade.io.Bundled;
import allocgrade.io.Folders;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * An allocator of ours that a rubric is tried on.
 *
 * @param allocatorClass the class to grade, or empty to find it
 */
public record Sample(List<SourceFile> sources, String allocatorClass) {
  private static final String VARIANT = "SampleVariant";

  /** Returns one class of a bundled file, such as {@code designs/TaggedHeap.java}. */
  static Sample bundled(String path, String allocatorClass) {
    return new Sample(List.of(read(path)), allocatorClass);
  }

  /** Returns this allocator behind a class that passes every call on, ready to be varied. */
  Sample wrapped() {
    int lastDot = allocatorClass.lastIndexOf('.');
    String header = lastDot < 0 ? "" : "package " + allocatorClass.substring(0, lastDot) + ";";
    SourceFile wrapper = read("shortcuts/" + VARIANT + ".java");
    String text = wrapper.text().replace("WRAPPED", allocatorClass.replace('$', '.'));
    List<SourceFile> all = new ArrayList<>(sources);
    all.add(new SourceFile(wrapper.path(), header + text));
    return new Sample(all, VARIANT);
  }

  /** Returns this allocator with the change that a class in the wrapper makes. */
  Sample variant(String name) {
    return new Sample(wrapped().sources(), VARIANT + "." + name);
  }

  public HandIn handIn() {
    return new HandIn(sources, List.of(), List.of(), null);
  }

  private static SourceFile read(String path) {
    Path file = Bundled.with(Sample.class).path(path);
    return new SourceFile(
        file.getFileName().toString(), new String(Folders.read(file), StandardCharsets.UTF_8));
  }
}
