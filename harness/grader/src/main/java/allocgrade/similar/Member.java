package allocgrade.similar;

import allocgrade.intake.SourceFile;
import allocgrade.intake.files.FileNames;
import allocgrade.similar.Tokens.Token;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A method, function, field or macro. Code is compared member by member, so their order does not
 * matter.
 *
 * <p>Its words are its tokens, without those that a copier can add or drop freely.
 *
 * @param codes a hash of each word, or 0 for a name
 * @param gaps for each name, how many words back it was last used; else 0
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Member(SourceFile file, int firstLine, int lastLine, int[] codes, int[] gaps) {
  /** A fragment is this many words in a row: about two short statements. */
  private static final int FRAGMENT_WORDS = 12;

  private static final Set<String> OPTIONAL =
      Set.of(
          "{", "}", "\\", "public", "private", "protected", "static", "final", "const", "inline");
  private static final Set<String> HEADER_WORDS = Set.of("package", "import", "include");
  private static final Set<String> KEYWORDS =
      Set.of(
          ("boolean break byte case catch char class continue default define do double else enum"
                  + " false float for goto if instanceof int long new null return short sizeof"
                  + " struct switch throw true try typedef unsigned void while")
              .split(" "));

  static List<Member> in(SourceFile file) {
    int memberDepth = FileNames.isJava(file.path()) ? 1 : 0;
    List<Token> tokens = Tokens.of(file.text());
    List<Member> members = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (int at = 0; at < tokens.size(); at++) {
      String word = tokens.get(at).text();
      depth = Math.max(0, depth + (word.equals("{") ? 1 : word.equals("}") ? -1 : 0));
      boolean ends =
          tokens.get(start).text().equals("#")
              ? endsLine(tokens, at) && !word.equals("\\")
              : depth <= memberDepth && ";{}".contains(word);
      if (ends || at == tokens.size() - 1) {
        of(file, tokens.subList(start, at + 1)).ifPresent(members::add);
        start = at + 1;
      }
    }
    return members;
  }

  /** Returns a hash of each fragment. A member that is shorter than a fragment has none. */
  IntStream fragments() {
    int[] hashes = new int[Math.max(0, codes.length - FRAGMENT_WORDS + 1)];
    Arrays.setAll(hashes, from -> (int) hash(from, from + FRAGMENT_WORDS));
    return IntStream.of(hashes);
  }

  /** Returns a hash of the whole member. */
  long hash() {
    return hash(0, codes.length);
  }

  /** A name counts only by how far back it was last used, which renaming does not change. */
  private long hash(int from, int to) {
    long hash = 1;
    for (int at = from; at < to; at++) {
      hash =
          (hash + codes[at] + (gaps[at] <= at - from ? gaps[at] * 1021L : 0)) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    return hash;
  }

  private static Member of(SourceFile file, int firstLine, int lastLine, List<String> words) {
    Map<String, Integer> lastUse = new HashMap<>();
    int[] codes = new int[words.size()];
    int[] gaps = new int[words.size()];
    for (int at = 0; at < gaps.length; at++) {
      String word = words.get(at);
      if (isName(word)) {
        Integer before = lastUse.put(word, at);
        gaps[at] = before == null ? 0 : at - before;
      } else {
        codes[at] = word.hashCode();
      }
    }
    return new Member(file, firstLine, lastLine, codes, gaps);
  }

  private static boolean isName(String word) {
    return Character.isJavaIdentifierStart(word.charAt(0)) && !KEYWORDS.contains(word);
  }

  private static boolean endsLine(List<Token> tokens, int at) {
    return at + 1 == tokens.size() || tokens.get(at + 1).line() > tokens.get(at).line();
  }

  private static Optional<Member> of(SourceFile file, List<Token> tokens) {
    List<String> words = new ArrayList<>();
    for (int at = 0; at < tokens.size(); at++) {
      String word = tokens.get(at).text();
      String next = at + 1 < tokens.size() ? tokens.get(at + 1).text() : "";
      if (word.equals("@") || (word.equals("this") && next.equals("."))) {
        at++;
      } else if (!OPTIONAL.contains(word)) {
        words.add(word);
      }
    }
    boolean header =
        !Collections.disjoint(HEADER_WORDS, words.subList(0, Math.min(2, words.size())));
    return words.isEmpty() || header
        ? Optional.empty()
        : Optional.of(of(file, tokens.get(0).line(), tokens.get(tokens.size() - 1).line(), words));
  }
}
