package allocgrade.trace;

import allocgrade.io.InputException;

/** Reads letters and numbers that any white space separates, line ends included. */
final class Tokens {
  private final LineCursor lines;
  private boolean started;

  /** A one-character word that was read ahead, or 0. */
  private char held;

  Tokens(LineCursor lines) {
    this.lines = lines;
  }

  boolean hasNext() {
    if (held != 0 || (started && lines.hasWord())) {
      return true;
    }
    started = true;
    return lines.nextLine();
  }

  /** Tells whether a word follows that is not a single letter, and so can only be a number. */
  boolean hasNumber() {
    if (held == 0 && hasNext()) {
      held = lines.letter();
      return held == 0 || isDigit(held);
    }
    return isDigit(held);
  }

  /** Returns the next word, which {@link #hasNext} has found. */
  String word() {
    return held == 0 ? lines.word("") : String.valueOf(take());
  }

  /** Returns the next number. If there is none, the error names the line that lacks it. */
  long number(String usage) {
    if (held == 0 && !(started && lines.hasWord())) {
      InputException cutShort = lines.error("a number is missing. Write: " + usage);
      if (!hasNumber()) {
        throw cutShort;
      }
    }
    if (held == 0) {
      return lines.number(usage);
    }
    if (!isDigit(held)) {
      throw lines.error("'" + held + "' is not a whole number. Write: " + usage);
    }
    return Character.digit(take(), 10);
  }

  private char take() {
    char word = held;
    held = 0;
    return word;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
