package allocgrade.sandbox.hooks;

import java.util.Arrays;

/**
 * Counts the loops that run inside the JDK and call student code back, as streams, {@code forEach}
 * and {@code sort} do. A new turn begins when one call of the student's enters the same callback
 * again. So an element costs one step, however many lambdas it passes through.
 */
public final class Callbacks {
  /** By depth, the turn that the call made at that depth is in. No two turns have one number. */
  private long[] turns = new long[0];

  /** By method number, the turn in which it was last entered. */
  private long[] lastTurns = new long[0];

  private long turnsBegun;

  Callbacks() {}

  /** Hook: student code is about to make a call that may lead to a callback. */
  public static void calling(Guard guard) {
    guard.callbacks().beginTurn(guard.meter().depth());
  }

  /** Hook: a method that the JDK can call is being entered. */
  public static void entering(int method, Guard guard) {
    if (guard.callbacks().repeats(method, guard.meter().depth())) {
      guard.meter().step();
    }
  }

  private boolean repeats(int method, int depth) {
    if (depth >= turns.length || method >= lastTurns.length) {
      makeRoom(depth, method);
    }
    boolean again = turns[depth] != 0 && lastTurns[method] == turns[depth];
    if (again || turns[depth] == 0) {
      beginTurn(depth);
    }
    lastTurns[method] = turns[depth];
    return again;
  }

  private void beginTurn(int depth) {
    if (depth >= turns.length) {
      makeRoom(depth, 0);
    }
    turns[depth] = ++turnsBegun;
  }

  private void makeRoom(int depth, int method) {
    if (depth >= turns.length) {
      turns = Arrays.copyOf(turns, 2 * depth + 16);
    }
    if (method >= lastTurns.length) {
      lastTurns = Arrays.copyOf(lastTurns, 2 * method + 16);
    }
  }
}
