package allocgrade.similar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.intake.SourceFile;
import allocgrade.io.Folders;
import allocgrade.observe.Accesses;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SimilarityTest {
  private static final String C =
      """
      #include <string.h>
      #define SIZE(p) (*(unsigned *)((char *)(p) - 4) & ~7u)
      static char *heap, *limit;
      static void *fit(size_t need) {
        for (char *p = heap; p < limit; p += SIZE(p)) {
          if (!(p[-4] & 1) && SIZE(p) >= need) { return p; }
        }
        return NULL;
      }
      void *mm_malloc(size_t size) {
        size_t need = (size + 15) & ~7u;
        char *p = fit(need);
        if (p == NULL) { p = mem_sbrk(need); limit += need; *(unsigned *)(p - 4) = need; }
        if (SIZE(p) - need >= 16) { *(unsigned *)(p + need - 4) = SIZE(p) - need; *(unsigned *)(p - 4) = need; }
        p[-4] |= 1; /* "taken" */
        return p;
      }
      """;

  private final Map<String, String> designs = designs();
  private final String list = designs.get("implicit-list/ImplicitList.java");
  private final Map<String, Fingerprint> prints = new TreeMap<>();
  private OwnCode own = new OwnCode(List.of());

  @Test
  void differentDesignsAreNotFlagged() {
    designs.forEach(this::handIn);

    assertThat(prints).hasSizeGreaterThan(8);
    assertThat(pairs()).isEmpty();
  }

  @Test
  void namesCommentsLayoutAndTheOrderOfMethodsHideNothing() {
    int start = list.indexOf("  public void free(");
    String free = list.substring(start, list.indexOf("  public boolean isAllocated"));
    String disguised =
        list.replace(free, "")
            .replace("  public void init(", free + "/* mine */ @Override public final void init(")
            .replace(
                "if (h > need) header(p + need, h - need);",
                "if (h > need) {\nheader(p + need, h - need);\n}")
            .replaceAll("\\bmem\\.", "this.mem.")
            .replaceAll("\\b(mem|p|need|header|ImplicitList)\\b", "my_$1")
            .replace(";\n", "; // done\n\n");
    designs.forEach(this::handIn);
    handIn("copy", "package lab;\n" + disguised);
    handIn("same", list);

    assertThat(pairs())
        .containsExactly(
            "copy implicit-list/ImplicitList.java: the same code, apart from names, comments and layout",
            "copy same: the same code, apart from names, comments and layout",
            "implicit-list/ImplicitList.java same: the same code, letter for letter");
  }

  @Test
  void aFewChangesAndMuchPaddingHideNothing() {
    handIn("ada", list);
    handIn(
        "bo",
        list.replace("Math.max(8,", "Math.max(16,")
                .replace("p += Math.abs(h);", "p = p + (h < 0 ? -h : h);")
            + designs.get("buddy/Buddy.java"));

    handIn("cy", list);

    assertThat(pairs())
        .map(pair -> pair.replaceFirst("about [89]\\d%.*", "near"))
        .containsExactly("ada cy: the same code, letter for letter", "ada bo: near", "bo cy: near");
  }

  @Test
  void cIsComparedToo() {
    prints.put("ada", print("mm.c", C, Accesses.NONE));
    prints.put(
        "bo",
        print(
            "mm.c",
            "#include <stdio.h>\n"
                + C.replaceAll("\\b(p|need|fit|SIZE)\\b", "x$1").replace("; ", ";\n"),
            Accesses.NONE));

    assertThat(pairs())
        .containsExactly("ada bo: the same code, apart from names, comments and layout");
  }

  @Test
  void theStarterIsNobodysCopy() {
    own = new OwnCode(List.of(new SourceFile("Start.java", list)));
    Accesses same = new Accesses(90_000, 7);
    prints.put("ada", print("A.java", list, same));
    prints.put("bo", print("A.java", list.replace("(8,", "(16,"), same));
    handIn("cy", list + designs.get("buddy/Buddy.java"));
    handIn("dee", list + designs.get("slab/Slabs.java"));

    assertThat(pairs()).isEmpty();
  }

  @Test
  void whatMuchOfTheClassSharesAndWhatAnyoneWouldWriteAreLeftOut() {
    String bump =
        "class B { int top; public int allocate(int n) { if (n <= 0 || top + n > max) return -1; int at = top; top += (n + 7) / 8 * 8; return at; } }";
    handIn("bump-1", bump);
    handIn("bump-2", bump);
    for (int i = 0; i < 12; i++) {
      handIn("s" + i, list + generated(i, 12));
    }

    assertThat(pairs()).isEmpty();
  }

  @Test
  void theSameAccessesCountUnlessAnySolutionCouldMakeThem() {
    List<String> texts = List.copyOf(designs.values());
    for (int i = 0; i < 4; i++) {
      prints.put("s" + i, print("A.java", texts.get(i), new Accesses(i < 2 ? 90_000 : 3_000, 7)));
    }

    assertThat(pairs()).containsExactly("s0 s1: the very same 90,000 memory accesses");
  }

  @Test
  void aLargeClassGivesRowsInProportionAndMissesNobody() {
    for (int i = 0; i < 300; i++) {
      handIn(
          "s%03d".formatted(i),
          i < 40 ? list : i < 80 ? generated(-1, 40) + generated(i, 4) : generated(i, 20));
    }

    List<SimilarPair> found = Similarity.among(prints);
    assertThat(found).hasSizeLessThan(6 * 80);
    assertThat(found.stream().flatMap(pair -> Stream.of(pair.first(), pair.second())).distinct())
        .containsExactlyInAnyOrderElementsOf(prints.keySet().stream().limit(80).toList());
  }

  @Test
  void brokenAndHostileTextIsReadAndShownAsText() {
    String hostile =
        list.replace("return NO_MEMORY;\n  }", "say(\"</pre><script>\"); }") + "}}} '\\";
    SideBySide.Side side =
        new SideBySide.Side(
            "<b>", List.of(new SourceFile("<i>.java", hostile + "\"\"\" /*")), List.of());

    assertThat(SideBySide.page(side, side, "why", own))
        .contains("100% alike", "&lt;/pre&gt;&lt;script&gt;", "&lt;i&gt;.java")
        .doesNotContain("<b>");
  }

  private List<String> pairs() {
    return Similarity.among(prints).stream()
        .map(p -> p.first() + " " + p.second() + ": " + p.reason())
        .toList();
  }

  private void handIn(String id, String text) {
    prints.put(id, print("A.java", text, Accesses.NONE));
  }

  private Fingerprint print(String path, String text, Accesses accesses) {
    long operations = 1000;
    return Fingerprint.of(
        List.of(new SourceFile(path, text)), List.of(), accesses, operations, own);
  }

  private static String generated(int seed, int statements) {
    Random random = new Random(seed);
    return Stream.generate(
            () -> "a = b[%d] + c(a, %d);".formatted(random.nextInt(9999), random.nextInt(9999)))
        .limit(statements)
        .collect(Collectors.joining("\n", "class G { void m() {", "} }"));
  }

  private static Map<String, String> designs() {
    Map<String, String> texts = new TreeMap<>();
    Folders.filesUnder(Path.of("src/test/resources/designs"))
        .forEach((name, file) -> texts.put(name, new String(Folders.read(file), UTF_8)));
    return texts;
  }
}
