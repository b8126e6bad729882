package allocgrade.compile.outline;

import allocgrade.compile.source.Braces;
import allocgrade.compile.source.Outline;
import allocgrade.compile.source.SourceText;
import allocgrade.compile.source.Trait;
import allocgrade.compile.source.TypeOutline;
import allocgrade.finding.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Outlines a file that does not parse, from the headers of its unindented or outermost types. */
public final class TextOutliner {
  private static final Pattern PACKAGE = Pattern.compile("\\bpackage\\s++([\\p{L}\\w.]++)");
  private static final Pattern IMPORT = Pattern.compile("\\bimport\\s++([\\p{L}\\w.*]++)");
  private static final Pattern HEADER =
      Pattern.compile(
          "\\b(abstract\\s++(?:public\\s++)?)?(class|interface|enum|record)\\s++([\\p{L}\\w$]++)"
              + "([^{};]{0,300})");
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\w$.]++");

  private TextOutliner() {}

  public static Outline outline(SourceText source, Finding flaw) {
    String code = source.code();
    String packageName =
        PACKAGE.matcher(code).results().findFirst().map(m -> m.group(1)).orElse("");
    List<String> imports = IMPORT.matcher(code).results().map(m -> m.group(1)).toList();
    List<TypeOutline> types = new ArrayList<>();
    int depth = 0;
    int counted = 0;
    for (Matcher header = HEADER.matcher(code); header.find(); ) {
      depth += Braces.balance(code.substring(counted, header.start()));
      counted = header.start();
      if (types.isEmpty() || depth == 0) {
        types.add(type(header, packageName, source.line(header.start())));
      }
    }
    if (types.isEmpty()) { // So that those who use the class hear of the flaw in its header.
      types.add(
          new TypeOutline(
              packageName, source.stem(), 1, Set.of(), List.of(), Set.of(), Set.of(), Set.of()));
    }
    return new Outline(source, packageName, imports, types, List.of(), Optional.of(flaw));
  }

  private static TypeOutline type(Matcher header, String packageName, int line) {
    boolean concrete = header.group(1) == null && header.group(2).equals("class");
    Set<Trait> traits =
        concrete ? Set.of(Trait.CONCRETE, Trait.CONSTRUCTIBLE, Trait.ALLOCATES) : Set.of();
    List<String> supertypes = NAME.matcher(header.group(4)).results().map(m -> m.group()).toList();
    return new TypeOutline(
        packageName, header.group(3), line, traits, supertypes, Set.of(), Set.of(), Set.of());
  }
}
