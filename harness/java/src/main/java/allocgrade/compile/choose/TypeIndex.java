package allocgrade.compile.choose;

import allocgrade.compile.source.DeclaredType;
import allocgrade.compile.source.Outline;
import allocgrade.compile.source.SpiNames;
import allocgrade.compile.source.Trait;
import allocgrade.compile.source.TypeOutline;
import allocgrade.intake.Starter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** All the types of a hand-in, and how they relate as far as their names show. */
public final class TypeIndex {
  private static final String SPI = SpiNames.PACKAGE + ".Allocator";

  private final List<Outline> outlines;
  private final List<DeclaredType> types = new ArrayList<>();
  private final Map<String, List<DeclaredType>> bySimpleName = new HashMap<>();
  private final Starter starter;
  private final Map<Outline, Boolean> starters = new HashMap<>();

  public TypeIndex(List<Outline> outlines, List<String> starterTexts) {
    this.outlines = outlines;
    this.starter = new Starter(starterTexts);
    for (Outline file : outlines) {
      for (TypeOutline type : file.types()) {
        DeclaredType declared = new DeclaredType(type, file);
        types.add(declared);
        bySimpleName.computeIfAbsent(type.simpleName(), name -> new ArrayList<>()).add(declared);
      }
    }
  }

  List<Outline> outlines() {
    return outlines;
  }

  List<DeclaredType> types() {
    return types;
  }

  boolean implementsSpi(DeclaredType declared) {
    for (DeclaredType ancestor : lineage(declared)) {
      for (String name : ancestor.type().supertypes()) {
        if (name.equals(SPI) || (name.equals("Allocator") && resolve(name, ancestor).isEmpty())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Tells whether a class, with all that it inherits, is as the course handed it out. */
  boolean isStarter(DeclaredType declared) {
    return lineage(declared).stream().allMatch(ancestor -> isStarterFile(ancestor.file()));
  }

  /** Tells whether the {@code allocate} that a class has or inherits grants nothing. */
  boolean onlyRefuses(DeclaredType declared) {
    return lineage(declared).stream()
        .map(DeclaredType::type)
        .filter(type -> type.has(Trait.ALLOCATES))
        .findFirst()
        .map(type -> type.has(Trait.ONLY_REFUSES))
        .orElse(false);
  }

  /** Returns the classes that one extends or makes, itself or through the classes that it names. */
  Set<DeclaredType> helpersOf(DeclaredType user) {
    Set<DeclaredType> helpers = new HashSet<>(lineage(user));
    Set<DeclaredType> seen = new HashSet<>(helpers);
    Deque<DeclaredType> pending = new ArrayDeque<>(helpers);
    while (!pending.isEmpty()) {
      DeclaredType next = pending.remove();
      for (String name : next.type().mentions()) {
        for (DeclaredType named : resolve(name, next).map(this::lineage).orElse(List.of())) {
          boolean created = next.type().creates().contains(name);
          if (created) {
            helpers.add(named);
          }
          if ((created || !implementsSpi(named)) && seen.add(named)) {
            pending.add(named);
          }
        }
      }
    }
    return helpers;
  }

  /** Returns the file to take each top-level type from, by full name, for this allocator. */
  public Map<String, Outline> sourcesFor(DeclaredType allocator) {
    Comparator<DeclaredType> preference = preferenceOf(allocator);
    Map<String, DeclaredType> best = new HashMap<>();
    for (DeclaredType declared : types) {
      if (declared.type().isTopLevel() && !SpiNames.isSpi(declared.type())) {
        best.merge(
            declared.type().fullName(), declared, (a, b) -> preference.compare(a, b) >= 0 ? a : b);
      }
    }
    Map<String, Outline> sources = new TreeMap<>();
    best.forEach((name, declared) -> sources.put(name, declared.file()));
    return sources;
  }

  /** Returns a type, then its supertypes within the hand-in, the nearest first. */
  private List<DeclaredType> lineage(DeclaredType declared) {
    List<DeclaredType> lineage = new ArrayList<>(List.of(declared));
    for (int i = 0; i < lineage.size(); i++) {
      for (String name : lineage.get(i).type().supertypes()) {
        resolve(name, lineage.get(i))
            .filter(parent -> !lineage.contains(parent))
            .ifPresent(lineage::add);
      }
    }
    return lineage;
  }

  /** Returns the type of the hand-in that a name most likely means, where {@code user} has it. */
  private Optional<DeclaredType> resolve(String name, DeclaredType user) {
    List<DeclaredType> sameName = bySimpleName.get(TypeOutline.lastPart(name));
    if (sameName == null) {
      return Optional.empty();
    }
    String suffix = "." + name;
    String fullSuffix =
        user.file().imports().stream()
            .filter(imported -> imported.endsWith(suffix))
            .findFirst()
            .map(imported -> "." + imported)
            .orElse(suffix);
    return sameName.stream()
        .filter(other -> ("." + other.type().fullName()).endsWith(fullSuffix))
        .filter(other -> !other.equals(user))
        .max(preferenceOf(user));
  }

  /**
   * Orders types of one name so that the greatest is the one that {@code user} was written against:
   * the one that Java would see, in the nearest folder, and of the copies there the student's last.
   */
  private Comparator<DeclaredType> preferenceOf(DeclaredType user) {
    Outline home = user.file();
    Comparator<DeclaredType> visible =
        Comparator.comparing((DeclaredType it) -> it.file().equals(home))
            .thenComparing(it -> it.file().packageName().equals(home.packageName()))
            .thenComparing(it -> it.type().isTopLevel() && !it.file().isTest());
    Comparator<DeclaredType> latest =
        Comparator.comparing((DeclaredType it) -> !isStarterFile(it.file()))
            .thenComparingInt(FileCopies::rank)
            .thenComparing(it -> it.file().flaw().isEmpty());
    return visible.thenComparingInt(it -> nearness(it.file(), home)).thenComparing(latest);
  }

  /** Counts the folders that two paths start with; files in one folder are nearest of all. */
  private static int nearness(Outline one, Outline other) {
    int shared = Arrays.mismatch(one.folder().split("/", -1), other.folder().split("/", -1));
    return shared < 0 ? Integer.MAX_VALUE : shared;
  }

  private boolean isStarterFile(Outline file) {
    return starters.computeIfAbsent(file, unused -> starter.holds(file.source().text()));
  }
}
