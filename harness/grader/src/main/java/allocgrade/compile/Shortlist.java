package allocgrade.compile;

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
final class Shortlist {
  /** With more than this, comparing every pair would be slow, and a person must choose anyway. */
  private static final int MOST_COMPARED = 64;

  private final Catalogue catalogue;
  private final String wanted;
  private final List<Declared> allocators;
  private final List<String> repairs = new ArrayList<>();
  private List<Declared> candidates;

  /**
   * Makes the shortlist.
   *
   * @param wanted the simple or full name of the class that the rubric asks for, or empty
   */
  Shortlist(Catalogue catalogue, String wanted) {
    this.catalogue = catalogue;
    this.wanted = wanted;
    this.allocators = catalogue.types().stream().filter(catalogue::implementsSpi).toList();
    this.candidates =
        allocators.stream().filter(one -> one.type().has(Trait.CONCRETE) && isWanted(one)).toList();
    if (candidates.size() > 1 && candidates.size() <= MOST_COMPARED) {
      narrow();
    }
    candidates = candidates.stream().filter(one -> one.type().has(Trait.CONSTRUCTIBLE)).toList();
  }

  List<Declared> candidates() {
    return candidates;
  }

  List<String> repairs() {
    return repairs;
  }

  /** Explains an empty shortlist. */
  List<Finding> whyNone() {
    for (Outline file : catalogue.outlines()) {
      if (file.flaw().isPresent() && !file.isTest() && file.source().code().contains("allocate")) {
        return List.of(file.flaw().get());
      }
    }
    List<Declared> named = allocators.stream().filter(this::isWanted).toList();
    Optional<Declared> concrete =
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
        catalogue.types().stream()
            .filter(one -> one.type().has(Trait.ALLOCATES))
            .findFirst()
            .map(Blockers::notAnAllocator)
            .orElse(Blockers.none(catalogue.outlines().size())));
  }

  private void narrow() {
    passOver(one -> one.file().isTest(), "it belongs to the tests");
    passOver(catalogue::isStarter, "it is the unchanged starter");
    passOver(catalogue::onlyRefuses, "it grants no request");
    passOverIfAnother(Copies::supersedes, "another copy is newer, going by the file names");
    passOverIfAnother(
        (kept, copy) -> isPlainer(kept, copy) && Copies.alike(kept, copy),
        "another file has the same code");
    candidates = keep(one -> one.type().has(Trait.CONSTRUCTIBLE));
    Map<Declared, Set<Declared>> helpers = new HashMap<>();
    BiPredicate<Declared, Declared> uses =
        (user, used) -> helpers.computeIfAbsent(user, catalogue::helpersOf).contains(used);
    passOverIfAnother(
        (other, one) -> uses.test(other, one) && !uses.test(one, other),
        "another allocator is built on it");
    passOver(one -> !one.type().isTopLevel() && !one.type().has(Trait.PUBLIC), "it is a helper");
  }

  private void passOverIfAnother(BiPredicate<Declared, Declared> beats, String reason) {
    List<Declared> all = candidates;
    passOver(one -> all.stream().anyMatch(other -> beats.test(other, one)), reason);
  }

  private void passOver(Predicate<Declared> unlikely, String reason) {
    List<Declared> kept = keep(unlikely.negate());
    for (Declared one : candidates) {
      if (!kept.contains(one)) {
        repairs.add("Passed over " + one.describe() + ": " + reason + ".");
      }
    }
    candidates = kept;
  }

  /** Returns the candidates that pass a test; all of them if none does. */
  private List<Declared> keep(Predicate<Declared> likely) {
    List<Declared> kept = candidates.stream().filter(likely).toList();
    return kept.isEmpty() ? candidates : kept;
  }

  private static boolean isPlainer(Declared one, Declared other) {
    String path = one.file().path();
    String otherPath = other.file().path();
    return path.length() == otherPath.length()
        ? path.compareTo(otherPath) < 0
        : path.length() < otherPath.length();
  }

  private boolean isWanted(Declared one) {
    TypeOutline type = one.type();
    return List.of("", type.simpleName(), type.nestedName(), type.fullName(), type.binaryName())
        .contains(wanted);
  }
}
