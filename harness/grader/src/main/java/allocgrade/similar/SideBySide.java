package allocgrade.similar;

import allocgrade.intake.SourceFile;
import allocgrade.report.Templates;
import allocgrade.report.model.ModelFields;
import allocgrade.report.text.VisibleText;
import allocgrade.score.Result;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The page that shows two hand-ins with their matching methods next to each other. */
public final class SideBySide {
  private static final int MAX_LINES = 300;
  private static final int MAX_LINE_CHARS = 200;

  /** One of the two hand-ins, under the name that the page shows. */
  public record Side(String name, List<SourceFile> sources, List<String> compiledPaths) {
    public static Side of(String name, Result result) {
      return new Side(name, result.sources(), result.observations().build().compiledPaths());
    }
  }

  private final Map<SourceFile, List<String>> linesByFile = new HashMap<>();

  private SideBySide() {}

  public static String page(Side first, Side second, String reason, OwnCode own) {
    return Templates.render(
        "side-by-side.ftlh",
        Map.of(
            "first", first.name(),
            "second", second.name(),
            "reason", reason,
            "rows", new SideBySide().rows(ownMembers(first, own), ownMembers(second, own), own)));
  }

  /** Matched members come first, then the others of each side, next to each other in order. */
  private List<Map<String, Object>> rows(List<Member> left, List<Member> right, OwnCode own) {
    Map<Integer, Integer> holders = new HashMap<>();
    for (int i = 0; i < right.size(); i++) {
      for (int fragment : own.fragments(right.get(i)).toArray()) {
        holders.putIfAbsent(fragment, i);
      }
    }
    List<Map<String, Object>> rows = new ArrayList<>();
    List<Member> leftOver = new ArrayList<>();
    Set<Integer> matched = new HashSet<>();
    for (Member member : left) {
      int[] fragments = own.fragments(member).toArray();
      Map<Integer, Integer> votes = new TreeMap<>();
      IntStream.of(fragments)
          .filter(holders::containsKey)
          .forEach(fragment -> votes.merge(holders.get(fragment), 1, Integer::sum));
      Map.Entry<Integer, Integer> best =
          votes.entrySet().stream().max(Map.Entry.comparingByValue()).orElse(null);
      if (best != null && 4 * best.getValue() >= fragments.length) {
        matched.add(best.getKey());
        rows.add(row(member, right.get(best.getKey()), 100 * best.getValue() / fragments.length));
      } else {
        leftOver.add(member);
      }
    }
    Iterator<Member> lefts = leftOver.iterator();
    Iterator<Member> rights =
        IntStream.range(0, right.size())
            .filter(i -> !matched.contains(i))
            .mapToObj(right::get)
            .iterator();
    while (lefts.hasNext() || rights.hasNext()) {
      rows.add(
          row(lefts.hasNext() ? lefts.next() : null, rights.hasNext() ? rights.next() : null, 0));
    }
    return rows;
  }

  private static List<Member> ownMembers(Side side, OwnCode own) {
    return OwnCode.members(side.sources(), side.compiledPaths()).stream()
        .filter(member -> own.fragments(member).findAny().isPresent())
        .toList();
  }

  private Map<String, Object> row(@Nullable Member left, @Nullable Member right, int percent) {
    return new ModelFields()
        .put("percent", percent)
        .put("left", left == null ? null : passage(left))
        .put("right", right == null ? null : passage(right))
        .map();
  }

  private Map<String, Object> passage(Member member) {
    List<String> lines =
        linesByFile.computeIfAbsent(member.file(), file -> file.text().lines().toList()).stream()
            .limit(member.lastLine())
            .skip(member.firstLine() - 1L)
            .limit(MAX_LINES)
            .map(line -> VisibleText.cut(line, MAX_LINE_CHARS))
            .toList();
    return Map.of("path", member.file().path(), "line", member.firstLine(), "lines", lines);
  }
}
