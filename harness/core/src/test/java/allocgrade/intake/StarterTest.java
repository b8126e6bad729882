package allocgrade.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class StarterTest {
  @Test
  void newCommentsLayoutAndPackageDoNotMakeTheStarterOwnWork() {
    Starter starter = new Starter(List.of("package a;\nclass A { int f() { return -1; } }"));
    String reworded = "// Mine\nclass A {\n  /* todo */ int f() {\n return -1;\n }\n}";
    assertThat(starter.holds(reworded)).isTrue();
    assertThat(starter.holds(reworded.replace("-1", "8"))).isFalse();
  }
}
