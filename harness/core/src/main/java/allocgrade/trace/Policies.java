package allocgrade.trace;

import allocgrade.Internal;
import allocgrade.io.Names;
import allocgrade.spi.Policy;
import java.util.List;
import java.util.Locale;

/** The names of the placement policies in traces, rubrics and flags. */
@Internal
public final class Policies {
  private static final List<Policy> ALL = List.of(Policy.values());

  private Policies() {}

  /** Returns a name such as {@code first-fit}. */
  public static String name(Policy policy) {
    return policy.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Reads a name in any letter case, or throws an {@link IllegalArgumentException} for a user. */
  public static Policy parse(String text) {
    List<String> names = ALL.stream().map(Policies::name).toList();
    int index = names.indexOf(text.strip().toLowerCase(Locale.ROOT).replace('_', '-'));
    if (index < 0) {
      throw new IllegalArgumentException(Names.unknown("policy", text, names));
    }
    return ALL.get(index);
  }

  /** Returns the value that stands for the policy in an {@link Op#POLICY} operation. */
  public static int code(Policy policy) {
    return ALL.indexOf(policy);
  }

  public static Policy of(int code) {
    return ALL.get(code);
  }
}
