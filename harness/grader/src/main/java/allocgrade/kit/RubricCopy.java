package allocgrade.kit;

import allocgrade.Internal;
import allocgrade.intake.SourceFile;
import allocgrade.io.Decimals;
import allocgrade.io.HarnessException;
import allocgrade.io.InputException;
import allocgrade.io.TextFiles;
import allocgrade.plan.LanguageSpec;
import allocgrade.plan.Probe;
import allocgrade.rubric.Criterion;
import allocgrade.rubric.Rubric;
import allocgrade.rubric.Rubrics;
import allocgrade.wire.Wire;
import java.io.File;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A rubric's folder, made afresh from what its criteria use. Nothing else is copied, so a solution,
 * notes and comments stay behind.
 */
@Internal
public final class RubricCopy {
  private static final long MAX_BYTES = 1 << 20;

  private final Rubric rubric;
  private final YamlTree yaml;

  private RubricCopy(Rubric rubric) {
    this.rubric = rubric;
    yaml = YamlTree.parse(TextFiles.read(rubric.file(), "rubric", MAX_BYTES).text());
    yaml.remove("solution");
    yaml.put("name", YamlTree.scalar(rubric.name()));
  }

  /** Returns a copy with every criterion. */
  static FileSet whole(Rubric rubric) {
    return new RubricCopy(rubric).files();
  }

  /** Returns the files of that copy by path. */
  public static Map<String, byte[]> contents(Rubric rubric) {
    return whole(rubric).contents();
  }

  /** Returns a copy without hidden criteria, and without all that only they use. */
  static FileSet publicPart(Rubric rubric) {
    return pruned(rubric).files();
  }

  /** Returns the rubric that such a copy holds. */
  public static Rubric withoutHidden(Rubric rubric) {
    return pruned(rubric).reread();
  }

  private static RubricCopy pruned(Rubric rubric) {
    if (rubric.leaves().stream().allMatch(Criterion::hidden)) {
      throw new InputException(
          "every criterion of "
              + rubric.file()
              + " is hidden, so students could check nothing. Make one public.");
    }
    RubricCopy copy = new RubricCopy(rubric);
    copy.dropHiddenCriteria(copy.yaml);
    copy.scalePassMark();
    copy.keepUsed("workloads", copy.yaml.find("criteria").orElseThrow().valuesOf("workloads"));
    copy.dropUnusedMachines();
    copy.dropUnusedSeed();
    if (!copy.runsAsTheOriginal()) {
      throw new HarnessException(
          "the public part of " + rubric.file() + " would not run as the original does.");
    }
    return copy;
  }

  private void dropHiddenCriteria(YamlTree parent) {
    Set<String> shown =
        rubric.criteria().stream()
            .flatMap(Criterion::flatten)
            .filter(criterion -> criterion.flatten().anyMatch(c -> !c.isGroup() && !c.hidden()))
            .map(Criterion::id)
            .collect(Collectors.toSet());
    parent
        .find("criteria")
        .ifPresent(
            list -> {
              list.keepItems(item -> shown.contains(item.find("id").orElseThrow().text()));
              list.children().forEach(this::dropHiddenCriteria);
            });
  }

  /** Students need the same share of the points that they can see. */
  private void scalePassMark() {
    Optional<YamlTree> typed = yaml.find("pass-mark").filter(mark -> !mark.text().endsWith("%"));
    if (typed.isPresent() && rubric.maxScore().signum() > 0) {
      yaml.remove("pass-mark");
      BigDecimal scaled =
          rubric
              .passMark()
              .multiply(reread().maxScore())
              .divide(rubric.maxScore(), 2, RoundingMode.FLOOR);
      yaml.put("pass-mark", YamlTree.scalar(Decimals.plain(scaled)));
    }
  }

  private void keepUsed(String section, Stream<String> names) {
    Set<String> used = names.map(YamlTree::fold).collect(Collectors.toSet());
    yaml.find(section).ifPresent(definitions -> definitions.keepKeys(used::contains));
    if (used.isEmpty()) {
      yaml.remove(section);
    }
  }

  /** A rubric's only machine serves runs that name none, so pruning must not make or remove one. */
  private void dropUnusedMachines() {
    if (yaml.find("machines").filter(machines -> machines.children().size() > 1).isEmpty()) {
      return;
    }
    keepUsed("machines", yaml.valuesOf("machine"));
    if (!runsAsTheOriginal()) {
      yaml.find("machines").orElseThrow().put("unused machine", YamlTree.parse("{memory: 1KiB}"));
    }
  }

  private void dropUnusedSeed() {
    yaml.find("seed")
        .ifPresent(
            seed -> {
              yaml.remove("seed");
              if (!runsAsTheOriginal()) {
                yaml.put("seed", seed);
              }
            });
  }

  private boolean runsAsTheOriginal() {
    Map<String, Probe> originals =
        rubric.plan().probes().stream().collect(Collectors.toMap(Probe::id, probe -> probe));
    return reread().plan().probes().stream()
        .allMatch(
            probe ->
                originals.containsKey(probe.id())
                    && Arrays.equals(Wire.encode(probe), Wire.encode(originals.get(probe.id()))));
  }

  private Rubric reread() {
    return Rubrics.parse(rubric.file(), yaml.toYaml());
  }

  private FileSet files() {
    yaml.find("format").ifPresent(format -> yaml.put("format", format));
    FileSet files = new FileSet().add("rubric.yaml", yaml.toYaml());
    Path folder = rubric.folder().normalize();
    yaml.valuesOf("file")
        .map(name -> folder.resolve(name.replace('\\', '/')).normalize())
        .forEach(
            trace ->
                files.copy(
                    folder.relativize(trace).toString().replace(File.separatorChar, '/'), trace));
    if (Files.isDirectory(folder.resolve("starter"))) {
      rubric.starter().forEach(source -> files.add("starter/" + source.path(), source.text()));
    }
    for (SourceFile source : rubric.plan().language().courseFiles()) {
      files.add(LanguageSpec.FOLDER + "/" + source.path(), source.text());
    }
    return files;
  }
}
