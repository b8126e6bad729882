package allocgrade.mutants;

import allocgrade.compile.source.SourceText;
import allocgrade.intake.SourceFile;
import allocgrade.verify.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A correct design with one edit. The edits are to formatted text, so some do not compile.
 *
 * @param description where the edit is, and what it does
 */
record Mutant(String description, Sample sample) {
  private record Edit(Pattern pattern, String replacement) {
    Edit(String regex, String replacement) {
      this(Pattern.compile(regex), replacement);
    }
  }

  private static final List<Edit> EDITS =
      List.of(
          new Edit(" < ", " <= "),
          new Edit(" <= ", " < "),
          new Edit(" > ", " >= "),
          new Edit(" >= ", " > "),
          new Edit(" == ", " != "),
          new Edit(" != ", " == "),
          new Edit(" \\+ ", " - "),
          new Edit(" - ", " + "),
          new Edit(" [+-]= ", " = "),
          new Edit(" && ", " || "),
          new Edit(" \\|\\| ", " && "),
          new Edit(" [+-] (1|[A-Z_]+)\\b", ""),
          new Edit("Math\\.min", "Math.max"),
          new Edit("Math\\.max", "Math.min"),
          new Edit("\\bif \\(", "if (false && "),
          // A whole call or assignment.
          new Edit("(?m)(?<=^ {4,12})[a-z][\\w.\\[\\]]*(\\(| [-+|&]?= ).*;$", ";"));

  static List<Mutant> allOf(Sample design) {
    List<Mutant> mutants = new ArrayList<>();
    for (SourceFile file : design.sources()) {
      SourceText source = new SourceText(file);
      for (Edit edit : EDITS) {
        for (Matcher at = edit.pattern().matcher(source.code()); at.find(); ) {
          String text =
              file.text().substring(0, at.start())
                  + edit.replacement()
                  + file.text().substring(at.end());
          List<SourceFile> sources = new ArrayList<>(design.sources());
          sources.set(sources.indexOf(file), new SourceFile(file.path(), text));
          int line = source.line(at.start());
          String description =
              "%s:%d: '%s' becomes '%s' in: %s"
                  .formatted(
                      file.path(),
                      line,
                      at.group().strip(),
                      edit.replacement().strip(),
                      source.codeLine(line).strip());
          mutants.add(new Mutant(description, new Sample(sources, design.allocatorClass())));
        }
      }
    }
    return mutants;
  }
}
