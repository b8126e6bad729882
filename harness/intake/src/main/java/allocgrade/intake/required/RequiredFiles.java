package allocgrade.intake.required;

import allocgrade.intake.Attachment;
import allocgrade.intake.HandIn;
import allocgrade.intake.files.FileNames;
import allocgrade.intake.files.Workspace;
import allocgrade.intake.unpack.Unpacker;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Looks for the files that an assignment asks for besides the allocator. */
public final class RequiredFiles {
  private static final Set<String> PLAIN_TEXT =
      Set.of("", "txt", "md", "text", "rst", "markdown", "rtf");

  private RequiredFiles() {}

  /** Returns the problem with each of these files that has one, by name. */
  public static Map<String, String> problems(HandIn handIn, List<String> names) {
    Map<String, String> problems = new HashMap<>();
    names.forEach(name -> problem(handIn, name).ifPresent(problem -> problems.put(name, problem)));
    return problems;
  }

  /**
   * Returns, as a sentence, why the hand-in has no good file of this name; empty if it has one.
   *
   * <p>Letter case, folder and a copy number do not matter, nor does a text file's extension, so
   * {@code authors.txt} will do for {@code AUTHORS}. The file must not be empty, and a PDF must
   * open and have a page.
   */
  public static Optional<String> problem(HandIn handIn, String name) {
    Stream<Attachment> sources =
        handIn.sources().stream()
            .map(file -> new Attachment(file.path(), file.text().strip().length(), new byte[0]));
    List<Optional<String>> problems =
        Stream.concat(handIn.attachments().stream(), sources)
            .filter(file -> key(file.path()).equals(key(name)))
            .map(RequiredFiles::problem)
            .toList();
    if (problems.isEmpty()) {
      return Optional.of("The hand-in has no file named " + name + ".");
    }
    return problems.contains(Optional.<String>empty()) ? Optional.empty() : problems.get(0);
  }

  private static Optional<String> problem(Attachment file) {
    if (file.bytes() == 0) {
      return Optional.of(file.path() + " is empty.");
    }
    if (!FileNames.extension(file.path()).equals("pdf")) {
      return Optional.empty();
    }
    if (file.content().length == 0) {
      return Optional.of(
          file.path()
              + " was not opened: a hand-in's PDFs may take "
              + Unpacker.PDF_BYTES / Workspace.MIB
              + " MiB in all.");
    }
    return PdfCheck.problem(file.content()).map(problem -> file.path() + " " + problem + ".");
  }

  private static String key(String path) {
    String name = FileNames.withoutCopyNumber(FileNames.lastSegment(path)).toLowerCase(Locale.ROOT);
    return PLAIN_TEXT.contains(FileNames.extension(name)) ? FileNames.withoutExtension(name) : name;
  }
}
