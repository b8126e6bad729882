package allocgrade.sandbox.hooks;

/**
 * A class with static state. Rewritten code refers to it by its position in a list.
 *
 * @param parent the position of its nearest superclass with static state, or {@link #NONE}
 */
public record StaticScope(String className, int parent) {
  public static final int NONE = -1;

  /** What a static initialiser is renamed to, so that it can be run again. */
  public static final String INITIALISER = "static-init";
}
