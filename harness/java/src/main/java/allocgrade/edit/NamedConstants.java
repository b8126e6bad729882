package allocgrade.edit;

import static java.util.Objects.requireNonNull;

import allocgrade.finding.SourceLocation;
import allocgrade.intake.SourceFile;
import allocgrade.language.Edit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/**
 * Edits of a named constant. The compiler has copied its value into each use, so the source text
 * tells where it is declared and which numbers came from it.
 */
final class NamedConstants {
  private final Map<String, List<String>> linesByPath = new HashMap<>();
  private final List<Method> methods;

  NamedConstants(List<SourceFile> sources, List<Method> methods) {
    sources.forEach(source -> linesByPath.put(source.path(), source.text().lines().toList()));
    this.methods = methods;
  }

  void offer(ClassNode type, String path, Offers offers) {
    for (FieldNode field : type.fields) {
      if (field.value instanceof Integer value && field.desc.equals("I")) {
        Pattern declaration = Pattern.compile("\\b" + Pattern.quote(field.name) + "\\s*=[^=]");
        List<String> lines = linesByPath.getOrDefault(path, List.of());
        IntStream.range(0, lines.size())
            .filter(index -> declaration.matcher(lines.get(index)).find())
            .findFirst()
            .ifPresent(
                index -> offer(field.name, value, new SourceLocation(path, index + 1), offers));
      }
    }
  }

  private void offer(String name, int value, SourceLocation declaration, Offers offers) {
    List<Patch> uses = uses(name, value);
    InstructionChanges.otherConstants(value)
        .forEach(
            (other, likelihood) -> {
              List<Patch> patches = new ArrayList<>();
              for (Patch use : uses) {
                AbstractInsnNode number = use.method().at(use.from());
                long now = requireNonNull(Instructions.constant(number));
                patches.add(
                    Patch.of(
                        use.method(),
                        use.from(),
                        Instructions.withConstant(
                            number, now == -value ? -other : now - value + other)));
              }
              offers.add(Edit.Kind.CONSTANT, likelihood, declaration, patches);
            });
  }

  /** A line that names the constant but lacks its value has it folded into a larger number. */
  private List<Patch> uses(String name, int value) {
    Pattern word = Pattern.compile("\\b" + Pattern.quote(name) + "\\b");
    Map<SourceLocation, List<Patch>> exact = new LinkedHashMap<>();
    Map<SourceLocation, List<Patch>> folded = new LinkedHashMap<>();
    for (Method method : methods) {
      List<String> lines = linesByPath.getOrDefault(method.path, List.of());
      for (int index = 0; index < method.size(); index++) {
        Long number = Instructions.constant(method.at(index));
        SourceLocation place = method.location(index);
        if (number != null
            && Math.abs(number) >= Math.abs(value)
            && method.isOpen(index)
            && place.line() <= lines.size()
            && word.matcher(lines.get(place.line() - 1)).find()) {
          (Math.abs(number) == Math.abs(value) ? exact : folded)
              .computeIfAbsent(place, key -> new ArrayList<>())
              .add(Patch.of(method, index));
        }
      }
    }
    folded.forEach(exact::putIfAbsent);
    return exact.values().stream().flatMap(List::stream).toList();
  }
}
