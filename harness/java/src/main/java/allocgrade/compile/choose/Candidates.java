package allocgrade.compile.choose;

import allocgrade.compile.message.Blockers;
import allocgrade.compile.source.DeclaredType;
import allocgrade.compile.source.Outline;
import allocgrade.compile.source.Trait;
import allocgrade.compile.source.TypeOutline;
import allocgrade.finding.Finding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** Narrows a hand-in's allocator classes down to those that the student may have meant. */
public final class Candidates {
  /** With more than this, comparing every pair would be slow, and a person must choose anyway. */
  private static final int MAX_COMPARED = 64;

  private final TypeIndex typeIndex;
  private final String wanted;
  private final List<DeclaredType> allocators;
  private final List<String> repairs = new ArrayList<>();
  private List<DeclaredType> candidates;

  /**
   * Finds the candidates.
   *
   * @param wanted the simple or full name of the class that the rubric asks for, or empty
   */
  public Candidates(TypeIndex typeIndex, String wanted) {
    this.typeIndex = typeIndex;
    this.wanted = wanted;
    this.allocators = typeIndex.types().stream().filter(typeIndex::implementsSpi).toList();
    this.candidates =
        allocators.stream().filter(one -> one.type().has(Trait.CONCRETE) && isWanted(one)).toList();
    if (candidates.size() > 1 && candidates.size() <= MAX_COMPARED) {
      narrow();
    }
    candidates = candidates.stream().filter(one -> one.type().has(Trait.CONSTRUCTIBLE)).toList();
  }

  public List<DeclaredType> candidates() {
    return candidates;
  }

  public List<String> repairs() {
    return repairs;
  }

  /** Explains why there is no candidate. */
  public List<Finding> whyNone() {
    for (Outline file : typeIndex.outlines()) {
      if (file.flaw().isPresent() && !file.isTest() && file.source().code().contains("allocate")) {
        return List.of(file.flaw().get());
      }
    }
    List<DeclaredType> named = allocators.stream().filter(this::isWanted).toList();
    Optional<DeclaredType> concrete =
        named.stream().filter(one -> one.type().has(Trait.CONCRETE)).findFirst();
    if (concrete.isPresent()) {
      return List.of(Blockers.noConstructor(concrete.get()));
    }
    if (!named.isEmpty()) {
      return List.of(Blockers.notConcrete(named.get(0)));
    }
    if (!allocators.isEmpty()) {
      return List.of(Blockers.misnamed(wanted, allocators));
    }
    return List.of(
        typeIndex.types().stream()
            .filter(one -> one.type().has(Trait.ALLOCATES))
            .findFirst()
            .map(Blockers::notAnAllocator)
            .orElse(Blockers.none(typeIndex.outlines().size())));
  }

  private void narrow() {
    passOver(one -> one.file().isTest(), "it belongs to the tests");
    passOver(typeIndex::isStarter, "it is the unchanged starter");
    passOver(typeIndex::onlyRefuses, "it grants no request");
    passOverIfAnother(FileCopies::supersedes, "another copy is newer, going by the file names");
    passOverIfAnother(
        (kept, copy) -> isPlainer(kept, copy) && FileCopies.alike(kept, copy),
        "another file has the same code");
    candidates = keep(one -> one.type().has(Trait.CONSTRUCTIBLE));
    Map<DeclaredType, Set<DeclaredType>> helpers = new HashMap<>();
    BiPredicate<DeclaredType, DeclaredType> uses =
        (user, used) -> helpers.computeIfAbsent(user, typeIndex::helpersOf).contains(used);
    passOverIfAnother(
        (other, one) -> uses.test(other, one) && !uses.test(one, other),
        "another allocator is built on it");
    passOver(one -> !one.type().isTopLevel() && !one.type().has(Trait.PUBLIC), "it is a helper");
  }

  private void passOverIfAnother(BiPredicate<DeclaredType, DeclaredType> beats, String reason) {
    List<DeclaredType> all = candidates;
    passOver(one -> all.stream().anyMatch(other -> beats.test(other, one)), reason);
  }

  private void passOver(Predicate<DeclaredType> unlikely, String reason) {
    List<DeclaredType> kept = keep(unlikely.negate());
    for (DeclaredType one : candidates) {
      if (!kept.contains(one)) {
        repairs.add("Passed over " + one.describe() + ": " + reason + ".");
      }
    }
    candidates = kept;
  }

  /** Returns the candidates that pass a test; all of them if none does. */
  private List<DeclaredType> keep(Predicate<DeclaredType> likely) {
    List<DeclaredType> kept = candidates.stream().filter(likely).toList();
    return kept.isEmpty() ? candidates : kept;
  }

  private static boolean isPlainer(DeclaredType one, DeclaredType other) {
    String path = one.file().path();
    String otherPath = other.file().path();
    return path.length() == otherPath.length()
        ? path.compareTo(otherPath) < 0
        : path.length() < otherPath.length();
  }

  private boolean isWanted(DeclaredType one) {
    TypeOutline type = one.type();
    return List.of("", type.simpleName(), type.nestedName(), type.fullName(), type.binaryName())
        .contains(wanted);
  }
}
