package allocgrade.c.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A source file with many changes in it at once. Each site first asks {@code __allocgrade_choice}
 * which of its texts is to run: 0 is its own, a change has its index plus 1, and any other is none.
 */
final class SwitchedSource {
  /** A change that mixes types so is no plausible repair. */
  private static final String STRICT =
      """
      #pragma clang diagnostic ignored "-Weverything"
      #pragma clang diagnostic error "-Wint-conversion"
      #pragma clang diagnostic error "-Wincompatible-pointer-types"
      #pragma clang diagnostic error "-Wconditional-type-mismatch"
      #pragma clang diagnostic error "-Wpointer-integer-compare"
      """;

  private final StringBuilder text = new StringBuilder();
  private final Map<Integer, Change> changesByLine = new HashMap<>();
  private final String source;
  private final boolean forTrial;
  private int copied;
  private int line = 1;

  /**
   * Writes the text.
   *
   * @param forTrial whether each change gets a line of its own, so that errors can be traced to it;
   *     otherwise all code stays on its line
   */
  SwitchedSource(
      String source, Tokens tokens, List<Site> sites, List<Change> changes, boolean forTrial) {
    this.source = source;
    this.forTrial = forTrial;
    write(forTrial ? STRICT : "");
    int function = -1;
    int next = 0;
    for (int index = 0; index < sites.size(); index++) {
      Site site = sites.get(index);
      if (site.function() != function) {
        function = site.function();
        copyUpTo(tokens.get(function).end());
        write("int __allocgrade_choice(int);");
      }
      String own = tokens.join(site.from(), site.to());
      Form form = Form.of(site.kind());
      String choice = "__allocgrade_choice(" + index + ")";
      copyUpTo(tokens.get(site.from()).start());
      write(form.open().formatted(choice));
      for (; next < changes.size() && changes.get(next).site() == index; next++) {
        write(
            changes.get(next),
            form.change().formatted(choice, next + 1, changes.get(next).text(), own));
      }
      write(form.beforeOwn());
      copyUpTo(tokens.get(site.to() - 1).end());
      write(form.close());
    }
    copyUpTo(source.length());
  }

  /** The texts round a site's changes and own code. A changed value keeps the type of the own. */
  private record Form(String open, String change, String beforeOwn, String close) {
    static Form of(Site.Kind kind) {
      return switch (kind) {
        case STATEMENT -> new Form("{ if (%s) {", "if (%s == %s) { %s }", "} else { ", " } }");
        case VALUE ->
            new Form("(", "%s == %s ? (__typeof__((%4$s) + 0))(1 ? (%3$s) : (%4$s)) :", "(", "))");
        case CONDITION, LOOP_CONDITION ->
            new Form("(%s ? (", "%s == %s ? !!(%s) :", "0) : !!(", "))");
      };
    }
  }

  String text() {
    return text.toString();
  }

  /** Returns the change on a line of a text for trial, if there is one. */
  Optional<Change> changeOn(int number) {
    return Optional.ofNullable(changesByLine.get(number));
  }

  private void write(Change change, String code) {
    write(forTrial ? "\n" : " ");
    changesByLine.put(line, change);
    write(code + (forTrial ? "\n" : " "));
  }

  private void copyUpTo(int position) {
    write(source.substring(copied, position));
    copied = position;
  }

  private void write(String more) {
    text.append(more);
    line += (int) more.chars().filter(c -> c == '\n').count();
  }
}
