package allocgrade.compile.message;

import allocgrade.compile.source.DeclaredType;
import allocgrade.compile.source.Outline;
import allocgrade.compile.source.Trait;
import allocgrade.compile.source.TypeOutline;
import java.util.ArrayList;
import java.util.List;

/** Says where a hand-in that compiled would have troubled a plain {@code javac}. */
public final class RepairNotes {
  private static final int MAX_NAMED_FILES = 5;

  private RepairNotes() {}

  public static String passedOver(DeclaredType type, String reason) {
    return "Passed over " + type.describe() + ": " + reason + ".";
  }

  public static List<String> of(List<String> compiledPaths, List<Outline> all) {
    List<String> repairs = new ArrayList<>();
    for (Outline file : all.stream().filter(it -> compiledPaths.contains(it.path())).toList()) {
      file.types().stream()
          .filter(type -> type.isTopLevel() && type.has(Trait.PUBLIC))
          .filter(type -> !type.simpleName().equals(file.source().stem()))
          .forEach(type -> repairs.add(renamed(file, type)));
      if (isMisplaced(file)) {
        repairs.add(
            "Compiled %s in package %s, although its folder has another name."
                .formatted(file.path(), file.packageName()));
      }
    }
    List<String> unused =
        all.stream()
            .filter(file -> !compiledPaths.contains(file.path()))
            .filter(file -> !file.source().stem().equals("package-info"))
            .map(Outline::path)
            .toList();
    if (!unused.isEmpty()) {
      repairs.add("Left out what the allocator does not need: " + some(unused) + ".");
    }
    return repairs;
  }

  public static String some(List<String> names) {
    int more = names.size() - MAX_NAMED_FILES;
    return more <= 0
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, MAX_NAMED_FILES)) + " and " + more + " more";
  }

  private static String renamed(Outline file, TypeOutline type) {
    return "Read %s as %s.java, after its public class.".formatted(file.path(), type.simpleName());
  }

  /** A file at the top is not: that is where a hand-in of the package's own folder has it. */
  private static boolean isMisplaced(Outline file) {
    String folder = "/" + file.folder();
    String expected = "/" + file.packageName().replace('.', '/');
    return !file.folder().isEmpty()
        && !file.packageName().isEmpty()
        && !folder.endsWith(expected)
        && !expected.endsWith(folder);
  }
}
