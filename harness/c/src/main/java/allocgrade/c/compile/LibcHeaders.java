package allocgrade.c.compile;

import allocgrade.intake.SourceFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The standard headers that hand-ins are compiled against, all kept in {@code libc.txt}. */
final class LibcHeaders {
  private static final Pattern PROTOTYPE = Pattern.compile("(?m)^\\w[\\w *]*?\\b(\\w+)\\(.*\\);$");

  private final List<SourceFile> files = new ArrayList<>();
  private final Map<String, String> headerByFunction = new HashMap<>();

  LibcHeaders() {
    String[] sections = Resources.text("libc.txt").split("(?m)^=== ", -1);
    for (String section : Arrays.asList(sections).subList(1, sections.length)) {
      String[] namesAndText = section.split("\n", 2);
      for (String name : namesAndText[0].split(" ", -1)) {
        add(new SourceFile(name, namesAndText[1]));
      }
    }
    add(Spi.header());
  }

  private void add(SourceFile header) {
    files.add(header);
    Matcher prototype = PROTOTYPE.matcher(header.text());
    while (prototype.find()) {
      if (!Spi.ALL.contains(prototype.group(1))) {
        headerByFunction.putIfAbsent(prototype.group(1), header.path());
      }
    }
  }

  List<SourceFile> files() {
    return files;
  }

  Optional<String> declaring(String function) {
    return Optional.ofNullable(headerByFunction.get(function));
  }

  /** Tells a function of the C library or of the compiler, whether or not a program may call it. */
  boolean isLibrary(String function) {
    return headerByFunction.containsKey(function) || function.startsWith("__");
  }
}
