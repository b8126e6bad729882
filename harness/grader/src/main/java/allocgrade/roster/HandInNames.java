package allocgrade.roster;

import allocgrade.gradebook.sheet.IdIndex;
import allocgrade.intake.files.FileNames;
import allocgrade.intake.identity.Id;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a hand-in by what staff call it: its id, or the name of one of its files. */
public final class HandInNames {
  /** Where one hand-in alone has to show where the name of the assignment ends. */
  private static final Pattern ASSIGNMENT_END =
      Pattern.compile("(?i).*(\\d|lab|hw|assignment|project)[-_]");

  private final IdIndex<Owner> byId = new IdIndex<>();
  private final IdIndex<Owner> byOtherName = new IdIndex<>();

  /** What most names of folders start with, as the {@code lab3-} of clones. Shortest first. */
  private final List<String> prefixes;

  public HandInNames(List<Owner> owners) {
    List<String> names =
        owners.stream().flatMap(owner -> owner.first().ids(Id.Kind.TYPED).stream()).toList();
    Map<String, Long> counts =
        names.stream()
            .flatMap(HandInNames::prefixesOf)
            .collect(Collectors.groupingBy(prefix -> prefix, TreeMap::new, Collectors.counting()));
    prefixes =
        counts.entrySet().stream()
            .filter(
                count ->
                    count.getValue() * 2 > names.size()
                        && (count.getValue() > 1
                            || ASSIGNMENT_END.matcher(count.getKey()).matches()))
            .map(Map.Entry::getKey)
            .toList();
    for (Owner owner : owners) {
      byId.add(owner.id(), owner);
      for (String input : owner.inputs()) {
        // The stem is the id that a file had before its layout was known.
        Stream.of(
                input, FileNames.withoutExtension(input), FileNames.withoutArchiveExtension(input))
            .forEach(name -> byOtherName.add(name, owner));
      }
      for (String name : owner.first().ids(Id.Kind.TYPED)) {
        byOtherName.add(name, owner);
        withoutPrefix(name).stream()
            .filter(HandInNames::mayBeAccount)
            .forEach(rest -> byOtherName.add(rest, owner));
      }
    }
  }

  /** Returns the hand-ins with this id; failing that, those with this other name. */
  public List<Owner> find(String typed) {
    List<Owner> withId = byId.find(typed);
    return withId.isEmpty() ? byOtherName.find(typed) : withId;
  }

  /** Returns what is left of a folder's name without the assignment's, the longest first. */
  List<String> withoutPrefix(String name) {
    return prefixes.stream()
        .filter(name::startsWith)
        .map(prefix -> name.substring(prefix.length()))
        .toList();
  }

  /** A short number after the assignment's name is a team's or a version's. */
  static boolean mayBeAccount(String rest) {
    return !rest.matches("\\d{0,4}");
  }

  private static Stream<String> prefixesOf(String name) {
    return IntStream.range(1, name.length())
        .filter(at -> "-_".indexOf(name.charAt(at)) >= 0)
        .mapToObj(at -> name.substring(0, at + 1));
  }
}
