package allocgrade.c.edit;

import allocgrade.language.Edit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Thinks of small changes to each site, each of which would undo a common mistake. */
final class Changes {
  private static final int MAX_OTHER_NAMES = 5;
  private static final int MAX_TERMS = 3;
  private static final int MAX_COPIES = 8;

  /** What each operator may have been meant to be, the likeliest first. */
  private static final Map<String, List<String>> OPERATORS =
      Stream.of(
              "< <= >", "<= < >=", "> >= <", ">= > <=", "== !=", "!= == <", "+ -", "- +", "* +",
              "/ %", "+= = -=", "-= += =", "= +=", "&& ||", "|| &&", "& |", "| &", "<< >>", ">> <<",
              "++ --", "-- ++", "|= =", "&= |=")
          .map(row -> List.of(row.split(" ", -1)))
          .collect(Collectors.toMap(row -> row.get(0), row -> row.subList(1, row.size())));

  private static final Pattern ONLY_REPORTS = Pattern.compile("\\w*(print|puts|dbg_|assert)\\w*");

  private final Tokens tokens;
  private final List<Site> sites;
  private final List<Change> all = new ArrayList<>();

  /** The names in the sites, by role, each with how often it occurs. */
  private final Map<String, Map<String, Integer>> namesByRole = new HashMap<>();

  private int index;

  private Changes(Tokens tokens, List<Site> sites) {
    this.tokens = tokens;
    this.sites = sites;
  }

  static List<Change> of(Tokens tokens, List<Site> sites) {
    Changes changes = new Changes(tokens, sites);
    sites.forEach(changes::countNames);
    for (; changes.index < sites.size(); changes.index++) {
      changes.offerAll(sites.get(changes.index));
    }
    return changes.all;
  }

  private void countNames(Site site) {
    for (int at = site.from(); at < site.to(); at++) {
      if (tokens.isName(at)) {
        namesByRole
            .computeIfAbsent(role(site, at), role -> new TreeMap<>())
            .merge(tokens.text(at), 1, Integer::sum);
      }
    }
  }

  /** A name can give way only to one of the same role. */
  private String role(Site site, int at) {
    if (tokens.is(at + 1, "(")) {
      int arguments = 1;
      for (int end = tokens.find(at + 2, ",", ")");
          tokens.is(end, ",");
          end = tokens.find(end + 1, ",", ")")) {
        arguments++;
      }
      return "call of " + arguments;
    }
    if (tokens.is(at - 1, "->") || tokens.is(at - 1, ".")) {
      return "member";
    }
    return tokens.text(at).matches("[A-Z][A-Z_\\d]*")
        ? "constant"
        : "variable in " + site.function();
  }

  private void offerAll(Site site) {
    boolean isStatement = site.kind() == Site.Kind.STATEMENT;
    if (isStatement) {
      offerWhole(Edit.Kind.EXTRA, 0.5, "");
    } else if (site.kind() == Site.Kind.CONDITION) {
      offerWhole(Edit.Kind.CONDITION, 0.3, "0");
      offerWhole(Edit.Kind.CONDITION, 0.3, "1");
    }
    if (ONLY_REPORTS.matcher(tokens.text(site.from())).matches()) {
      return;
    }
    for (int at = site.from(); at < site.to(); at++) {
      offerAt(site, at);
    }
    if (isStatement) {
      offerMoves(site);
    }
    boolean yieldsValue =
        isStatement
            ? tokens.is(site.from(), "return")
                || tokens.find(site.from(), "=", "+=", ";") < site.to() - 1
            : site.kind() == Site.Kind.VALUE;
    int last = site.to() - (isStatement ? 2 : 1);
    if (yieldsValue && !tokens.text(last).matches("return|NULL|true|false")) {
      for (String term :
          Stream.concat(likeliest("constant", "NULL", MAX_TERMS).stream(), Stream.of("1"))
              .toList()) {
        offer(Edit.Kind.TERM, 0.15, last, last + 1, tokens.text(last) + " + " + term);
        offer(Edit.Kind.TERM, 0.15, last, last + 1, tokens.text(last) + " - " + term);
      }
    }
  }

  private void offerAt(Site site, int at) {
    String text = tokens.text(at);
    if (tokens.isName(at)) {
      double likelihood = 0.4;
      for (String other : likeliest(role(site, at), text, MAX_OTHER_NAMES)) {
        if (tokens.occursBefore(other, at)) {
          offer(Edit.Kind.NAME, likelihood, at, at + 1, other);
        }
        likelihood *= 0.75;
      }
      if (text.matches("true|false")) {
        offer(Edit.Kind.CONSTANT, 0.6, at, at + 1, "!" + text);
      }
    } else if (tokens.isNumber(at)) {
      int number = Integer.decode(text);
      IntStream.of(number - 1, number + 1, 2 * number, number / 2)
          .filter(other -> other >= 0 && other != number)
          .distinct()
          .forEach(other -> offer(Edit.Kind.CONSTANT, 0.5, at, at + 1, String.valueOf(other)));
    } else if (text.matches("[!~]")) {
      offer(Edit.Kind.OPERATOR, 0.4, at, at + 1, "");
    } else if (tokens.isBinary(at)) {
      double likelihood = 0.7;
      for (String other : OPERATORS.getOrDefault(text, List.of())) {
        offer(
            text.matches("[<>]=?|[=!]=") ? Edit.Kind.COMPARISON : Edit.Kind.OPERATOR,
            likelihood,
            at,
            at + 1,
            other);
        likelihood /= 2;
      }
      if (text.matches("[-+*]") && (tokens.isName(at + 1) || tokens.isNumber(at + 1))) {
        int end = tokens.is(at + 2, "(") ? tokens.find(at + 3, ")") + 1 : at + 2;
        offer(Edit.Kind.TERM, 0.4, at, Math.min(end, site.to()), "");
      }
    }
  }

  /** Swaps a statement with the next, or puts one like those near it before it. */
  private void offerMoves(Site site) {
    String own = tokens.join(site.from(), site.to());
    if (index + 1 < sites.size() && follows(sites.get(index + 1), site)) {
      Site next = sites.get(index + 1);
      all.add(
          new Change(
              index,
              Edit.Kind.ORDER,
              line(site.from()),
              0.3,
              tokens.join(next.from(), next.to()) + own,
              true));
    }
    sites.stream()
        .filter(other -> other.function() == site.function() && other.kind() == Site.Kind.STATEMENT)
        .filter(other -> tokens.isName(other.from()) || tokens.is(other.from(), "*"))
        .filter(other -> !ONLY_REPORTS.matcher(tokens.text(other.from())).matches())
        .filter(
            other ->
                IntStream.range(other.from(), other.to())
                    .allMatch(
                        at ->
                            !tokens.is(at + 1, "(")
                                || tokens.occursBefore(tokens.text(at), site.from())
                                || !tokens.isName(at)))
        .sorted(Comparator.comparingInt(other -> Math.abs(other.from() - site.from())))
        .map(other -> tokens.join(other.from(), other.to()))
        .filter(other -> !other.equals(own))
        .distinct()
        .limit(MAX_COPIES)
        .forEach(other -> offerWhole(Edit.Kind.MISSING, 0.12, other + own));
  }

  private boolean follows(Site next, Site site) {
    return next.kind() == Site.Kind.STATEMENT
        && next.from() == site.to()
        && tokens.text(site.from() - 1).matches("[;{}]");
  }

  /** Returns other names of a role: first those that are spelled alike, then the commonest. */
  private List<String> likeliest(String role, String name, int count) {
    Map<String, Integer> uses = namesByRole.getOrDefault(role, Map.of());
    return uses.keySet().stream()
        .filter(other -> !other.equals(name) && !ONLY_REPORTS.matcher(other).matches())
        .sorted(
            Comparator.comparingInt((String other) -> -sharedParts(name, other))
                .thenComparingInt(other -> -uses.getOrDefault(other, 0)))
        .limit(count)
        .toList();
  }

  private static int sharedParts(String name, String other) {
    return (int)
        IntStream.rangeClosed(0, name.length() - 3)
            .filter(i -> other.contains(name.substring(i, i + 3)))
            .count();
  }

  private void offerWhole(Edit.Kind kind, double likelihood, String text) {
    offer(kind, likelihood, sites.get(index).from(), sites.get(index).to(), text);
  }

  private void offer(Edit.Kind kind, double likelihood, int from, int to, String replacement) {
    Site site = sites.get(index);
    String text =
        tokens.join(site.from(), from) + " " + replacement + " " + tokens.join(to, site.to());
    all.add(new Change(index, kind, line(from), likelihood, text, false));
  }

  private int line(int token) {
    return tokens.get(token).line();
  }
}
