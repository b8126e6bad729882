package allocgrade.suspect;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.SourceLocation;
import allocgrade.trace.Op;
import allocgrade.trace.Operation;
import java.util.Arrays;
import java.util.List;

/** Finds signs in which lines the reproducer and the test traces reach. */
final class CoverageSigns {
  private static final int MAX_OPERATIONS_NAMED = 4;

  private CoverageSigns() {}

  static void add(
      Original original, List<SourceLocation> points, Finding finding, Evidence evidence) {
    List<Operation> operations = original.reproducer().trace().operations();
    int[] reached =
        original.reproducer().reached().stream()
            .filter(point -> points.get(point).line() > 0)
            .toArray();
    double highestHazard =
        Arrays.stream(reached)
            .filter(point -> !original.operationsReaching(point).equals(List.of(0)))
            .mapToDouble(original::hazard)
            .max()
            .orElse(1);
    for (int point : reached) {
      SourceLocation line = points.get(point);
      List<Integer> numbers = original.operationsReaching(point);
      evidence.add(
          line,
          Sign.COVERAGE,
          Math.min(1, original.hazard(point) / highestHazard),
          describe(original, point, numbers));
      if (numbers.equals(List.of(0))) {
        evidence.add(line, Sign.ONLY_IN_INIT, 1, "");
      }
      if (finding.kind() == FindingKind.NO_COALESCING
          && numbers.stream()
              .allMatch(
                  number ->
                      number > 0
                          && number <= operations.size()
                          && operations.get(number - 1).op() == Op.FREE)) {
        evidence.add(line, Sign.ONLY_IN_FREE, 1, "");
      }
    }
  }

  /** The passing traces are told of only where they set the line apart. */
  private static String describe(Original original, int point, List<Integer> numbers) {
    int failing = Original.reaching(original.failing(), point);
    int passing = Original.reaching(original.passing(), point);
    String when = "It runs in " + operations(numbers);
    if (failing == 0) {
      return when + ".";
    }
    int allFailing = original.failing().size();
    return when
        + ", and in "
        + (failing == allFailing ? "all " : failing + " of ")
        + allFailing
        + " other failing traces that we tried"
        + (2 * passing >= original.passing().size()
            ? "."
            : ", but in "
                + (passing == 0 ? "none" : "only " + passing)
                + " of "
                + original.passing().size()
                + " passing ones.");
  }

  /** Returns words such as "init and operations 1, 2 and 5". */
  static String operations(List<Integer> all) {
    List<String> numbers = all.stream().filter(number -> number > 0).map(String::valueOf).toList();
    int last = numbers.size() - 1;
    if (last < 0) {
      return "init";
    }
    String named;
    if (last == 0) {
      named = "operation " + numbers.get(0);
    } else if (last < MAX_OPERATIONS_NAMED) {
      named =
          "operations " + String.join(", ", numbers.subList(0, last)) + " and " + numbers.get(last);
    } else {
      named = numbers.size() + " operations, last in operation " + numbers.get(last);
    }
    return all.contains(0) ? "init and in " + named : named;
  }
}
