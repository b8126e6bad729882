package allocgrade.verify;

import allocgrade.intake.HandIn;
import allocgrade.intake.SourceFile;
import allocgrade.intake.SourceLanguage;
import allocgrade.io.Bundled;
import allocgrade.io.Folders;
import allocgrade.plan.LanguageSpec;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * An allocator of ours that a rubric is tried on.
 *
 * @param allocatorClass the class to grade, or empty to find it; in C, the file that was graded
 * @param language with the interface that it implements
 */
public record Sample(List<SourceFile> sources, String allocatorClass, LanguageSpec language) {
  private static final String VARIANT = "SampleVariant";

  /** Makes a sample in Java. */
  public Sample(List<SourceFile> sources, String allocatorClass) {
    this(sources, allocatorClass, LanguageSpec.JAVA);
  }

  /** Returns this allocator behind a class that passes every call on, ready to be varied. */
  Sample wrapped() {
    if (isC()) {
      return this; // Its wrapper would add no side state.
    }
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
    return isC() ? cVariant(name) : new Sample(wrapped().sources(), VARIANT + "." + name);
  }

  private boolean isC() {
    return language.language() == SourceLanguage.C;
  }

  /** Renames the functions that the variant defines, and puts it at the end of the graded file. */
  private Sample cVariant(String name) {
    String renamed =
        "#define allocgrade_allocate sound_allocate\n"
            + (name.equals("EmptyUsePolicy")
                ? "#define allocgrade_use_policy sound_use_policy\n"
                : "");
    String variant = "\n#define " + name + "\n" + read("c/shortcuts/variant.c").text();
    List<SourceFile> files =
        startingWith(renamed, sources).stream()
            .map(
                file ->
                    file.path().equals(allocatorClass)
                        ? new SourceFile(file.path(), file.text() + variant)
                        : file)
            .toList();
    return new Sample(
        files, "", language.withCourseFiles(startingWith(renamed, language.courseFiles())));
  }

  /** Puts lines at the start of each C file that is no header. */
  static List<SourceFile> startingWith(String lines, List<SourceFile> files) {
    return files.stream()
        .map(
            file ->
                file.path().endsWith(".c")
                    ? new SourceFile(file.path(), lines + file.text())
                    : file)
        .toList();
  }

  public HandIn handIn() {
    return new HandIn(sources, List.of(), List.of(), null);
  }

  static SourceFile read(String path) {
    Path file = Bundled.with(Sample.class).path(path);
    return new SourceFile(
        file.getFileName().toString(), new String(Folders.read(file), StandardCharsets.UTF_8));
  }
}
