package allocgrade.intake.lms;

import static java.util.Objects.requireNonNullElse;

import allocgrade.intake.Student;
import allocgrade.intake.files.Item;
import allocgrade.intake.identity.FolderNames;
import allocgrade.io.InputException;
import allocgrade.io.TextFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * Who made one Gradescope submission, and when.
 *
 * @param created as {@code 2026-03-01T20:50:44}, or empty
 * @param offset of that time from UTC
 */
record GradescopeMetadata(List<Student> people, String created, String offset) {
  static final GradescopeMetadata NONE = new GradescopeMetadata(List.of(), "", "");

  private static final Pattern ENTRY = Pattern.compile("[\\uFEFF'\"]*(submission_\\d+)['\"]?:\\s*");
  private static final Pattern KEY = Pattern.compile("( +)['\"]?:?(\\w+)['\"]?:(\\s.*)?");
  private static final Pattern TIME =
      Pattern.compile(
          "(\\d{4}-\\d\\d-\\d\\d)[ T](\\d\\d:\\d\\d:\\d\\d)[.\\d]* ?([-+]\\d\\d:?\\d\\d)?");
  private static final Set<String> WANTED = Set.of("submitters", "created_at");

  /**
   * Reads the entries, by folder name. The file is not valid YAML as a whole and holds all past
   * autograder output, so only the wanted keys of each entry go to the parser.
   */
  static Map<String, GradescopeMetadata> among(List<Item> items) {
    Map<String, GradescopeMetadata> entries = new HashMap<>();
    Yaml yaml = new Yaml();
    for (Item item : items) {
      if (item instanceof Item.File file && file.name().equals("submission_metadata.yml")) {
        try (InputStream in = file.content().read()) {
          wantedLines(new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8)))
              .forEach((folder, text) -> entries.put(folder, parse(yaml, folder, text.toString())));
        } catch (IOException e) {
          throw new InputException(
              "cannot read " + file.name() + ". Export the submissions again.", e);
        }
      }
    }
    return entries;
  }

  private static Map<String, StringBuilder> wantedLines(BufferedReader lines) throws IOException {
    Map<String, StringBuilder> entries = new TreeMap<>();
    StringBuilder entry = new StringBuilder();
    String indent = "";
    boolean wanted = false;
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      Matcher start = ENTRY.matcher(line);
      Matcher key = KEY.matcher(line);
      if (start.matches()) {
        entry = entries.computeIfAbsent(start.group(1), folder -> new StringBuilder());
        indent = "";
      } else if (key.matches() && (indent.isEmpty() || indent.equals(key.group(1)))) {
        indent = key.group(1);
        wanted = WANTED.contains(key.group(2));
      }
      if (wanted && line.startsWith(" ")) {
        entry.append(line).append('\n');
      }
    }
    return entries;
  }

  private static GradescopeMetadata parse(Yaml yaml, String folder, String text) {
    Node entry;
    try {
      entry = yaml.compose(new StringReader(text));
    } catch (YAMLException malformed) {
      return NONE;
    }
    List<Node> submitters =
        field(entry, "submitters") instanceof SequenceNode list ? list.getValue() : List.of();
    Matcher time = TIME.matcher(text(entry, "created_at"));
    boolean timed = time.find();
    String created = timed ? time.group(1) + "T" + time.group(2) : "";
    return new GradescopeMetadata(
        submitters.stream().map(submitter -> student(submitter, folder, created)).toList(),
        created,
        timed ? requireNonNullElse(time.group(3), "Z") : "");
  }

  private static Student student(Node submitter, String folder, String created) {
    String name = text(submitter, "name");
    String sid = text(submitter, "sid");
    String email = text(submitter, "email");
    String unique =
        Stream.of(sid, email, folder).filter(id -> !id.isEmpty()).findFirst().orElseThrow();
    return new Student(FolderNames.ofLabel(name + "-" + unique), name, sid, email, created, false);
  }

  private static String text(@Nullable Node mapping, String key) {
    if (!(field(mapping, key) instanceof ScalarNode scalar)
        || scalar.getTag().getValue().endsWith(":null")) {
      return "";
    }
    // Ruby writes a name that it does not know to be UTF-8 in base 64.
    return scalar.getTag().getValue().endsWith("binary")
        ? fromBase64(scalar.getValue())
        : scalar.getValue().strip();
  }

  private static String fromBase64(String encoded) {
    try {
      return TextFiles.decode(Base64.getMimeDecoder().decode(encoded)).text();
    } catch (IllegalArgumentException malformed) {
      return "";
    }
  }

  private static @Nullable Node field(@Nullable Node mapping, String key) {
    for (NodeTuple field :
        mapping instanceof MappingNode map ? map.getValue() : List.<NodeTuple>of()) {
      if (field.getKeyNode() instanceof ScalarNode name
          && name.getValue().replace(":", "").equals(key)) {
        return field.getValueNode();
      }
    }
    return null;
  }
}
