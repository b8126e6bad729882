package allocgrade.kit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class YamlTreeTest {
  @Test
  void mergedKeysAreWrittenOutUnderOwnKeysAndEarlierBases() {
    YamlTree yaml =
        YamlTree.parse(
            """
    one: &one {type: random, seed: 1}
    two: &two {<<: *one, seed: 2, live: 5}
    mix: {Live: 9, <<: [*two, *one]}
    """);
    yaml.keepKeys("mix"::equals);
    assertThat(yaml.toYaml()).isEqualTo("mix: {Live: 9, type: random, seed: 2}\n");
  }
}
