package allocgrade.intake.files;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What was put right in a hand-in: one sentence for each kind of repair, however many files. */
public final class Repairs {
  private static final int MAX_NAMED = 3;

  /** The kinds of repair, in the order in which they are told. */
  public enum Kind {
    MISNAMED_ARCHIVE("Read {} by its content, as its name gives the wrong format."),
    NESTED_ARCHIVE("Unpacked an archive inside the hand-in: {}."),
    WRAPPING_FOLDER("Looked inside the folder that wraps the hand-in: {}."),
    BACKSLASHES("Read backslashes in the paths of {} as folder separators."),
    LEGACY_NAMES("Converted the file names in {} from a legacy code page."),
    ESCAPING_PATHS("Kept absolute and '..' paths in {} inside the hand-in."),
    ENCODING("Converted to plain UTF-8: {}."),
    MISNAMED_SOURCE("Read as Java source despite its name: {}."),
    MISNAMED_C_SOURCE("Read as C source despite its name: {}."),
    JUNK("Ignored hidden, backup and IDE files: {}."),
    BUILD_OUTPUT("Ignored build output and libraries: {}."),
    DESCRIPTOR("Ignored package and module descriptors: {}."),
    LINK("Did not follow links: {}."),
    EARLIER_COPY("Ignored an archive with another copy of the allocator: {}."),
    UNREADABLE("Ignored an archive that cannot be read: {}.");

    private final String sentence;

    Kind(String sentence) {
      this.sentence = sentence;
    }
  }

  private final Map<Kind, Set<String>> subjects = new EnumMap<>(Kind.class);

  public void note(Kind kind, String subject) {
    subjects.computeIfAbsent(kind, absent -> new TreeSet<>()).add(subject);
  }

  public void addAll(Repairs others) {
    others.subjects.forEach((kind, named) -> named.forEach(subject -> note(kind, subject)));
  }

  public List<String> sentences() {
    return subjects.entrySet().stream()
        .map(entry -> entry.getKey().sentence.replace("{}", list(entry.getValue())))
        .toList();
  }

  public static String list(Collection<String> names) {
    String first = names.stream().limit(MAX_NAMED).collect(Collectors.joining(", "));
    return names.size() > MAX_NAMED
        ? first + " and " + (names.size() - MAX_NAMED) + " more"
        : first;
  }
}
