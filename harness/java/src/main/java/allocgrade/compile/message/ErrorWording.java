package allocgrade.compile.message;

import allocgrade.compile.source.SourceText;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;

/** Our own sentences for the compiler's common errors, from their codes and the source text. */
final class ErrorWording {
  private static final Pattern NAME = Pattern.compile("(?:new\\s+|[.:\\s]*)([\\p{L}\\w$]{1,80})");
  private static final Pattern LOSSY = Pattern.compile("lossy conversion from (\\w+) to (\\w+)");
  private static final Set<String> JAVA_21_METHODS =
      Set.of(
          "addFirst",
          "addLast",
          "getFirst",
          "getLast",
          "removeFirst",
          "removeLast",
          "reversed",
          "clamp",
          "ceilDiv",
          "ceilMod");

  /** By the start of an error's code; %s is the name at the error's position. */
  private static final List<Map.Entry<String, String>> SENTENCES =
      List.of(
          Map.entry(
              "cant.resolve",
              "The name %s is unknown here. Check its spelling, its import, and that the file which"
                  + " declares it was handed in."),
          Map.entry("cant.apply", "The arguments do not fit the parameters of this call."),
          Map.entry("prob.found.req", "The type of a value is not the one that is needed here."),
          Map.entry("missing.ret.stmt", "The method can reach its end without returning a value."),
          Map.entry("var.might.not.have", "The variable %s may not have been given a value yet."),
          Map.entry("var.not.initialized", "The final field %s is never given a value."),
          Map.entry("already.defined", "The name %s is declared twice. Rename or remove one."),
          Map.entry("duplicate.class", "Two files declare this class. Remove one of the two."),
          Map.entry("unreachable.stmt", "This statement can never be reached."),
          Map.entry("unreported.exception", "A checked exception is neither caught nor declared."),
          Map.entry(
              "does.not.override.abstract",
              "The class lacks a method that it must have. An allocator needs init(Memory),"
                  + " allocate(int) and free(int), with exactly these names and parameters."),
          Map.entry(
              "method.does.not.override",
              "This method overrides nothing. Compare its name and parameters with the interface."),
          Map.entry("override.weaker.access", "The method %s must be public, as in its supertype."),
          Map.entry("override.incompatible.ret", "The method %s has the wrong return type."),
          Map.entry("override.meth.doesnt.throw", "The method may not throw a checked exception."),
          Map.entry("override.static", "The method %s must not be static."),
          Map.entry("non-static.cant.be.ref", "Static code uses a member that needs an instance."),
          Map.entry("report.access", "The member %s is private or protected."),
          Map.entry("not.def.public", "%s is not public, so another package cannot use it."),
          Map.entry("cant.assign.val.to", "The variable %s is final, and cannot be assigned."),
          Map.entry("cant.ref.non.effectively", "%s changes, so a lambda cannot use it."),
          Map.entry("operator.cant.be.applied", "An operator does not suit its operands' types."),
          Map.entry("incomparable.types", "Values of these two types cannot be compared."),
          Map.entry("cant.deref", "A primitive value, such as an int, has no fields or methods."),
          Map.entry("array.req.but.found", "Only an array can be indexed with [ ]."),
          Map.entry("ref.ambiguous", "The name %s could mean two things. Import it by full name."),
          Map.entry("limit.", "This is too large for a class file. Split it up."));

  private ErrorWording() {}

  static String of(Diagnostic<?> error, SourceText source, int release) {
    String code = CompileErrors.code(error);
    Matcher named = NAME.matcher(source.code(error.getPosition(), error.getPosition() + 200));
    String name = named.lookingAt() ? named.group(1) : "on this line";
    Matcher lossy = LOSSY.matcher(error.getMessage(Locale.ROOT));
    if (lossy.find()) {
      return "A value of type %s is used where %s is needed. Cast it, if it is sure to fit."
          .formatted(lossy.group(1), lossy.group(2));
    }
    if (CompileErrors.isMissingPackage(error) || code.equals("package.not.visible")) {
      return "This line names a package that is not available. An allocator can use the JDK,"
          + " allocgrade.spi and the files that were handed in, but no other library.";
    }
    if (code.startsWith("cant.resolve") && release < 21 && JAVA_21_METHODS.contains(name)) {
      return "There is no method %s here in Java %s, which the assignment is compiled as. Lists and"
              .formatted(name, release)
          + " Math gained such methods later; do without it.";
    }
    return SENTENCES.stream()
        .filter(entry -> code.startsWith(entry.getKey()))
        .findFirst()
        .map(entry -> entry.getValue().formatted(name))
        .orElse("This line does not compile. Compile it as Java " + release + " to see why.");
  }
}
