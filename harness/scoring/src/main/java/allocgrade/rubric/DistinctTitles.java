package allocgrade.rubric;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** Tells apart criteria with one title, as many reports list them without their groups. */
final class DistinctTitles {
  private DistinctTitles() {}

  /** Puts its group's title in front of each shared title, or else its own id behind. */
  static List<Criterion> of(List<Criterion> criteria) {
    return retitled(
        retitled(
            criteria,
            (group, leaf) -> group.isEmpty() ? leaf.title() : group + ": " + leaf.title()),
        (group, leaf) -> leaf.title() + " (" + leaf.id() + ")");
  }

  /** Hidden criteria rename no public one, so that a kit without them reads the same. */
  private static List<Criterion> retitled(
      List<Criterion> criteria, BiFunction<String, Criterion, String> longer) {
    List<Criterion> leaves = Rubric.leavesOf(criteria);
    Map<String, List<Criterion>> byTitle =
        leaves.stream().collect(Collectors.groupingBy(Criterion::title));
    return walk(
        criteria,
        "",
        (group, leaf) ->
            requireNonNull(byTitle.get(leaf.title())).stream()
                        .filter(other -> leaf.hidden() || !other.hidden())
                        .count()
                    > 1
                ? longer.apply(group, leaf)
                : leaf.title());
  }

  private static List<Criterion> walk(
      List<Criterion> criteria, String groupTitle, BiFunction<String, Criterion, String> titleOf) {
    return criteria.stream()
        .map(
            each ->
                each.basis() instanceof Basis.Group group
                    ? copy(
                        each,
                        each.title(),
                        new Basis.Group(walk(group.children(), each.title(), titleOf)))
                    : copy(each, titleOf.apply(groupTitle, each), each.basis()))
        .toList();
  }

  private static Criterion copy(Criterion old, String title, Basis basis) {
    return new Criterion(
        old.id(),
        title,
        old.points(),
        old.penalty(),
        old.capsScoreAt(),
        old.requires(),
        old.requiresPoints(),
        old.hidden(),
        basis);
  }
}
