package allocgrade.intake.identity;

import java.util.List;
import java.util.stream.Stream;

/**
 * Somebody as one source describes them: a download, a gradebook or a roster. A download may
 * describe a team in the same way.
 *
 * @param name empty if the source does not tell
 */
public record Person(String name, List<Id> ids) {
  public Person {
    ids = ids.stream().filter(id -> !id.value().isEmpty()).distinct().toList();
  }

  public static Person of(String name, Id... ids) {
    return new Person(name, List.of(ids));
  }

  /** Returns the ids of one kind. */
  public List<String> ids(Id.Kind kind) {
    return ids.stream().filter(id -> id.kind() == kind).map(Id::value).toList();
  }

  public boolean has(Id.Kind kind) {
    return !ids(kind).isEmpty();
  }

  /** Adds what another source calls the same person. */
  public Person withAccountsOf(Person same) {
    return new Person(
        name.isEmpty() ? same.name : name,
        Stream.concat(ids.stream(), same.ids(Id.Kind.ACCOUNT).stream().map(Id.Kind.ACCOUNT::of))
            .toList());
  }

  /** Returns the first id, or else the name. */
  public String label() {
    return ids.isEmpty() ? name : ids.get(0).value();
  }
}
