package allocgrade.suspect;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.intake.SourceFile;
import allocgrade.java.JavaLanguage;
import allocgrade.language.Build;
import allocgrade.language.Edit;
import allocgrade.language.EditableCode;
import allocgrade.language.LoadedSubject;
import allocgrade.language.Variants;
import allocgrade.plan.MachineSpec;
import allocgrade.plan.Plan;
import allocgrade.run.Block;
import allocgrade.run.Outcome;
import allocgrade.run.Recorder;
import allocgrade.run.Runner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the two forms of an edit against each other, and against the JVM's verifier. */
class BytecodeEditsTest {
  private static final JavaLanguage JAVA = new JavaLanguage();
  private static final Plan PLAN = SampleBug.RUBRIC.plan();
  private static final int EDITS_PER_LOAD = 500;
  private static final int EDITS_BUILT = 12;

  @ParameterizedTest
  @ValueSource(strings = {"unusual-java", "streams-and-records", "buddy", "node-list"})
  void everyKindOfEditVerifiesAndActsTheSameSwitchedOrBuilt(String design) throws IOException {
    List<SourceFile> sources = List.of(SampleBug.sound(design));
    Build build = JAVA.compile(sources, PLAN);
    EditableCode code = JAVA.editable(build, sources).orElseThrow();
    String plain = behaviour(JAVA.load(build));
    Variants traced = code.traced();
    assertThat(behaviour(traced.subject())).isEqualTo(plain).startsWith("passed");

    BitSet reached = traced.takeReached();
    List<Edit> edits = new ArrayList<>(code.changes(reached));
    edits.addAll(code.additions(reached));
    assertThat(edits).extracting(Edit::kind).containsAll(EnumSet.allOf(Edit.Kind.class));
    Collections.shuffle(edits, new Random(1));
    Set<String> behaviours = new HashSet<>();
    for (int from = 0; from < 3 * EDITS_PER_LOAD; from += EDITS_PER_LOAD) {
      Variants variants = code.load(edits.subList(from, from + EDITS_PER_LOAD));
      assertThat(behaviour(variants.subject())).isEqualTo(plain);
      for (Edit edit : edits.subList(from, from + EDITS_BUILT)) {
        variants.select(edit);
        String switched = behaviour(variants.subject());
        assertThat(behaviour(JAVA.load(code.build(edit)))).as(edit.toString()).isEqualTo(switched);
        behaviours.add(switched);
      }
    }
    assertThat(behaviours).hasSizeGreaterThan(3);
  }

  private static String behaviour(LoadedSubject subject) {
    List<Block> blocks = new ArrayList<>();
    Outcome outcome =
        new Runner(subject, PLAN.budgets(), PLAN.timing())
            .withWork(50_000, 50_000)
            .runOnce(
                MachineSpec.flat(1024, 8),
                null,
                new Recorder(),
                session -> {
                  Stream.of(10, 100, 20, 40).forEach(size -> blocks.add(session.require(size)));
                  Stream.of(0, 2, 1).forEach(index -> session.free(blocks.get(index)));
                  blocks.add(session.allocate(30));
                });
    return (outcome.failure() == null ? "passed" : outcome.failure().finding().kind().id())
        + blocks;
  }
}
