package allocgrade.rubric;

import allocgrade.Internal;
import allocgrade.io.InputException;
import allocgrade.io.Names;
import java.io.StringReader;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * A value in a YAML file that knows its line. Scalars stay text as typed, so YAML's guesses at
 * types never apply.
 */
@Internal
public record YamlValue(String file, String name, Node node) {
  static final String RUBRIC = "the rubric";

  /** Reads a file's text; {@code what} names it in messages, as in "the rubric". */
  public static YamlValue parse(String file, String text, String what) {
    LoaderOptions options = new LoaderOptions();
    options.setMergeOnCompose(true);
    try {
      // No-break spaces come with text that is pasted from a web page.
      Node root = new Yaml(options).compose(new StringReader(text.replace('\u00A0', ' ')));
      if (root == null) {
        throw InputException.at(
            file,
            1,
            what
                + " is empty."
                + (what.equals(RUBRIC) ? " 'allocgrade rubric new' makes one to start from." : ""));
      }
      return new YamlValue(file, what, root);
    } catch (MarkedYAMLException e) {
      Mark mark = e.getProblemMark();
      throw InputException.at(file, mark == null ? 1 : mark.getLine() + 1, notYaml(e.getProblem()));
    } catch (YAMLException | IllegalArgumentException e) {
      throw InputException.at(file, 1, notYaml(e.getMessage()));
    }
  }

  private static String notYaml(@Nullable String problem) {
    return "this is not valid YAML: "
        + problem
        + ". Indent with spaces, not tabs, and quote any text that holds ': ' or starts with a symbol.";
  }

  public InputException error(String message) {
    return InputException.at(file, node.getStartMark().getLine() + 1, message);
  }

  public String text() {
    if (node instanceof ScalarNode scalar) {
      return scalar.getValue().strip();
    }
    throw error(name + " must be a single value, not a list or a mapping.");
  }

  /** Reads the text with a parser that throws an {@link IllegalArgumentException} for a user. */
  public <T> T as(Function<String, T> parser) {
    return checked(() -> parser.apply(text()));
  }

  /** Reports an {@link IllegalArgumentException} from the action as a mistake in this value. */
  <T> T checked(Supplier<T> action) {
    try {
      return action.get();
    } catch (IllegalArgumentException e) {
      String message = String.valueOf(e.getMessage());
      throw error(
          "in "
              + name
              + ", "
              + message
              + (message.endsWith(".") || message.endsWith("?") ? "" : "."));
    }
  }

  /** Returns the valid name that the text is, in any letter case. */
  public String oneOf(String what, Collection<String> valid) {
    String typed = fold(text());
    return valid.stream()
        .filter(candidate -> fold(candidate).equals(typed))
        .findFirst()
        .orElseThrow(() -> error(Names.unknown(what, text(), valid)));
  }

  /** Returns the constant that the text names, as {@code out-of-bounds} does OUT_OF_BOUNDS. */
  <E extends Enum<E>> E oneOf(String what, Class<E> type) {
    List<String> names = Stream.of(type.getEnumConstants()).map(e -> fold(e.name())).toList();
    return type.getEnumConstants()[names.indexOf(oneOf(what, names))];
  }

  /** Returns the entries of a list. A lone value counts as a list of one. */
  List<YamlValue> items() {
    if (node instanceof SequenceNode sequence) {
      return sequence.getValue().stream()
          .map(item -> new YamlValue(file, "an entry of " + name, item))
          .toList();
    }
    if (node instanceof MappingNode) {
      throw error(name + " must be a list: start each entry with '- '.");
    }
    return text().isEmpty() ? List.of() : List.of(this);
  }

  /** Returns the text of a single value, or of a list's entries with commas between. */
  String joined() {
    return items().stream().map(YamlValue::text).collect(Collectors.joining(", "));
  }

  public YamlMapping mapping() {
    if (!(node instanceof MappingNode mapping)) {
      throw error(name + " must be a mapping: lines of the form 'name: value'.");
    }
    Map<String, YamlMapping.Entry> entries = new LinkedHashMap<>();
    for (NodeTuple tuple : mapping.getValue()) {
      YamlValue key = new YamlValue(file, "a name in " + name, tuple.getKeyNode());
      YamlValue value = new YamlValue(file, "'" + key.text() + "'", tuple.getValueNode());
      if (entries.put(fold(key.text()), new YamlMapping.Entry(key, value)) != null) {
        throw key.error("'" + key.text() + "' is given twice in " + name + ". Keep one.");
      }
    }
    return new YamlMapping(this, name, entries);
  }

  /** Makes letter case, and the choice between '_' and '-', not matter. */
  static String fold(String word) {
    return word.toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
