package allocgrade.compile.message;

import allocgrade.compile.source.SourceObject;
import allocgrade.observe.BuildFacts.Warning;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** The compiler warnings that every supported JDK gives alike, in our own words. */
public final class Warnings {
  public static final String LINT_OPTION =
      "-Xlint:-options,deprecation,divzero,empty,fallthrough,finally,overrides,rawtypes,removal,"
          + "static,unchecked";

  private static final String UNCHECKED = "An unchecked conversion defeats the generic type.";
  private static final String DEPRECATED = "This uses something that is deprecated.";
  private static final Map<String, String> TEXTS =
      Map.ofEntries(
          Map.entry("div.zero", "This divides by zero."),
          Map.entry("empty.if", "This if statement has an empty body."),
          Map.entry("finally.cannot.complete", "This finally block never ends normally."),
          Map.entry("has.been.deprecated", DEPRECATED),
          Map.entry("has.been.deprecated.for.removal", DEPRECATED),
          Map.entry("override.equals.but.not.hashcode", "The class has equals but no hashCode."),
          Map.entry("possible.fall-through.into.case", "The case above falls through to this one."),
          Map.entry("prob.found.req", UNCHECKED),
          Map.entry("raw.class.use", "A generic type is used without its type arguments."),
          Map.entry("static.not.qualified.by.type", "A static member is used through an instance."),
          Map.entry("unchecked.call.mbr.of.raw.type", UNCHECKED),
          Map.entry("unchecked.meth.invocation.applied", UNCHECKED));

  private Warnings() {}

  /** Returns the warnings by file and line, each once. */
  public static List<Warning> among(List<Diagnostic<? extends JavaFileObject>> diagnostics) {
    Set<Warning> warnings =
        new TreeSet<>(
            Comparator.comparing((Warning warning) -> warning.location().path())
                .thenComparingInt(warning -> warning.location().line())
                .thenComparing(Warning::text));
    for (Diagnostic<? extends JavaFileObject> diagnostic : diagnostics) {
      String text = TEXTS.get(diagnostic.getCode().replace("compiler.warn.", ""));
      if (text != null && diagnostic.getSource() instanceof SourceObject file) {
        warnings.add(new Warning(file.source().location(diagnostic.getPosition()), text));
      }
    }
    return List.copyOf(warnings);
  }
}
