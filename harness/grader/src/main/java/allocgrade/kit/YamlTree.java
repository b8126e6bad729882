package allocgrade.kit;

import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * A part of a valid rubric's YAML that can be pruned and written again. Values stay as they were
 * typed; comments, anchors and merge keys are gone. Keys match as loosely as they do in the rubric
 * reader.
 */
record YamlTree(Node node) {
  static YamlTree parse(String text) {
    return new YamlTree(
        unshared(new Yaml().compose(new StringReader(text.replace('\u00A0', ' ')))));
  }

  static String fold(String name) {
    return name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String toYaml() {
    DumperOptions options = new DumperOptions();
    options.setIndicatorIndent(2);
    options.setIndentWithIndicator(true);
    options.setSplitLines(false);
    StringWriter text = new StringWriter();
    new Yaml(options).serialize(node, text);
    return text.toString();
  }

  String text() {
    return ((ScalarNode) node).getValue().strip();
  }

  Optional<YamlTree> find(String key) {
    return entries().stream()
        .filter(entry -> keyOf(entry).equals(key))
        .findFirst()
        .map(entry -> new YamlTree(entry.getValueNode()));
  }

  /** Returns a list's items, a mapping's values, or a single value as a list of one. */
  List<YamlTree> children() {
    if (node instanceof SequenceNode list) {
      return list.getValue().stream().map(YamlTree::new).toList();
    }
    return node instanceof MappingNode
        ? entries().stream().map(entry -> new YamlTree(entry.getValueNode())).toList()
        : List.of(this);
  }

  /** Returns the single values under this key, in this mapping and at any depth below it. */
  Stream<String> valuesOf(String key) {
    if (node instanceof ScalarNode) {
      return Stream.empty();
    }
    Stream<String> own =
        find(key).stream()
            .flatMap(value -> value.children().stream())
            .filter(value -> value.node instanceof ScalarNode)
            .map(YamlTree::text);
    return Stream.concat(own, children().stream().flatMap(child -> child.valuesOf(key)));
  }

  void keepItems(Predicate<YamlTree> wanted) {
    ((SequenceNode) node).getValue().removeIf(item -> !wanted.test(new YamlTree(item)));
  }

  void keepKeys(Predicate<String> wanted) {
    entries().removeIf(entry -> !wanted.test(keyOf(entry)));
  }

  void remove(String key) {
    keepKeys(other -> !other.equals(key));
  }

  /** Sets a key's value, as this mapping's first entry. */
  void put(String key, YamlTree value) {
    remove(key);
    entries().add(0, new NodeTuple(scalar(key).node, value.node));
  }

  static YamlTree scalar(String text) {
    return new YamlTree(
        new ScalarNode(
            new Resolver().resolve(NodeId.scalar, text, true),
            text,
            null,
            null,
            ScalarStyle.PLAIN));
  }

  private List<NodeTuple> entries() {
    return node instanceof MappingNode mapping ? mapping.getValue() : new ArrayList<>();
  }

  private static String keyOf(NodeTuple entry) {
    return fold(new YamlTree(entry.getKeyNode()).text());
  }

  private static Node unshared(Node node) {
    if (node instanceof MappingNode mapping) {
      Map<String, NodeTuple> entries = new LinkedHashMap<>();
      for (NodeTuple entry : mapping.getValue()) {
        Node value = unshared(entry.getValueNode());
        if (entry.getKeyNode().getTag().equals(Tag.MERGE)) {
          List<Node> merged = value instanceof SequenceNode list ? list.getValue() : List.of(value);
          merged.stream()
              .flatMap(base -> new YamlTree(base).entries().stream())
              .forEach(inherited -> entries.putIfAbsent(keyOf(inherited), inherited));
        } else {
          entries.put(keyOf(entry), new NodeTuple(unshared(entry.getKeyNode()), value));
        }
      }
      return new MappingNode(Tag.MAP, new ArrayList<>(entries.values()), mapping.getFlowStyle());
    }
    if (node instanceof SequenceNode list) {
      List<Node> items = new ArrayList<>();
      list.getValue().forEach(item -> items.add(unshared(item)));
      return new SequenceNode(node.getTag(), items, list.getFlowStyle());
    }
    ScalarNode scalar = (ScalarNode) node;
    return new ScalarNode(node.getTag(), scalar.getValue(), null, null, scalar.getScalarStyle());
  }
}
