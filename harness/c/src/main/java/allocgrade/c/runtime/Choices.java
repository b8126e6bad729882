package allocgrade.c.runtime;

import java.util.BitSet;

/**
 * Tells a program that was compiled with edits which one to make, and notes the sites it reaches.
 */
public final class Choices {
  private static final int NONE = -1;

  /**
   * One edit.
   *
   * @param choice what its site is told
   * @param takesNext whether the next site is told to do nothing
   */
  public record Selection(int site, int choice, boolean takesNext) {}

  private Selection selected = new Selection(NONE, 0, false);
  private BitSet reached = new BitSet();

  int at(int site) {
    reached.set(site & Character.MAX_VALUE);
    if (site == selected.site()) {
      return selected.choice();
    }
    return selected.takesNext() && site == selected.site() + 1 ? NONE : 0;
  }

  /** Makes later runs behave as if this edit had been made. */
  public void select(Selection edit) {
    selected = edit;
  }

  /** Returns the sites that were reached since this was last asked. */
  public BitSet takeReached() {
    BitSet taken = reached;
    reached = new BitSet();
    return taken;
  }
}
