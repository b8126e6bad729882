package allocgrade.compile.choose;

import allocgrade.compile.message.Blockers;
import allocgrade.compile.message.RepairNotes;
import allocgrade.compile.source.DeclaredType;
import allocgrade.compile.source.Outline;
import allocgrade.compile.source.Trait;
import allocgrade.compile.source.TypeOutline;
import allocgrade.finding.Finding;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The allocator classes of a hand-in that the student may have meant. They are those of the best
 * {@link Origin}, less any that is a copy or a part of another.
 */
public final class Candidates {
  /** With more than this, comparing every pair would be slow, and a person must choose anyway. */
  private static final int MAX_COMPARED = 64;

  /** What a class is, from the least likely to be the student's answer to the most. */
  private enum Origin {
    TEST("it belongs to the tests"),
    STARTER("it is the unchanged starter"),
    STUB("it grants no request"),
    ATTEMPT("");

    final String reason;

    Origin(String reason) {
      this.reason = reason;
    }
  }

  private final TypeIndex typeIndex;
  private final String wanted;
  private final List<DeclaredType> allocators;
  private final Map<DeclaredType, Set<DeclaredType>> helpers = new HashMap<>();

  /**
   * Finds the allocator classes.
   *
   * @param wanted the simple or full name of the class that the rubric asks for, or empty
   */
  public Candidates(TypeIndex typeIndex, String wanted) {
    this.typeIndex = typeIndex;
    this.wanted = wanted;
    this.allocators = typeIndex.types().stream().filter(typeIndex::implementsSpi).toList();
  }

  /** Returns the candidates, and adds a sentence to {@code repairs} for each class passed over. */
  public List<DeclaredType> choose(List<String> repairs) {
    List<DeclaredType> left =
        allocators.stream().filter(one -> one.type().has(Trait.CONCRETE) && isWanted(one)).toList();
    if (left.size() > 1 && left.size() <= MAX_COMPARED) {
      Origin best = Collections.max(left.stream().map(this::originOf).toList());
      List<DeclaredType> rivals =
          passOver(left, one -> originOf(one) == best ? "" : originOf(one).reason, repairs);
      left = passOver(rivals, one -> whyReplaced(one, rivals), repairs);
    }
    return left.stream().filter(one -> one.type().has(Trait.CONSTRUCTIBLE)).toList();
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

  private Origin originOf(DeclaredType one) {
    if (one.file().isTest()) {
      return Origin.TEST;
    }
    if (typeIndex.isStarter(one)) {
      return Origin.STARTER;
    }
    return typeIndex.onlyRefuses(one) ? Origin.STUB : Origin.ATTEMPT;
  }

  /** Says how a class is a copy or a part of a rival; empty if it is neither. */
  private String whyReplaced(DeclaredType one, List<DeclaredType> rivals) {
    if (rivals.stream().anyMatch(other -> FileCopies.supersedes(other, one))) {
      return "another copy is newer, going by the file names";
    }
    if (rivals.stream().anyMatch(other -> FileCopies.repeats(one, other))) {
      return "another file has the same code";
    }
    List<DeclaredType> wholes =
        rivals.stream().filter(it -> it.type().has(Trait.CONSTRUCTIBLE) && !uses(one, it)).toList();
    if (wholes.stream().anyMatch(whole -> uses(whole, one))) {
      return "another allocator is built on it";
    }
    return isInternal(one) && !wholes.stream().allMatch(Candidates::isInternal)
        ? "it is a helper"
        : "";
  }

  private boolean uses(DeclaredType user, DeclaredType used) {
    return helpers.computeIfAbsent(user, typeIndex::helpersOf).contains(used);
  }

  private static boolean isInternal(DeclaredType one) {
    return !one.type().isTopLevel() && !one.type().has(Trait.PUBLIC);
  }

  /** Returns the classes that there is no reason against; all of them if there is none such. */
  private static List<DeclaredType> passOver(
      List<DeclaredType> all, Function<DeclaredType, String> reason, List<String> repairs) {
    List<DeclaredType> kept = all.stream().filter(one -> reason.apply(one).isEmpty()).toList();
    if (kept.isEmpty()) {
      return all;
    }
    all.stream()
        .filter(one -> !kept.contains(one))
        .forEach(one -> repairs.add(RepairNotes.passedOver(one, reason.apply(one))));
    return kept;
  }

  private boolean isWanted(DeclaredType one) {
    TypeOutline type = one.type();
    return List.of("", type.simpleName(), type.nestedName(), type.fullName(), type.binaryName())
        .contains(wanted);
  }
}
