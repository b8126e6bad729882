package allocgrade.report.replay;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.finding.ByteRange;
import allocgrade.finding.HeapPicture;
import allocgrade.observe.RunRecord;
import allocgrade.report.SampleResults;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class ReplayReportTest {
  private final RunRecord run = SampleResults.run(SampleResults.overlap(SampleResults.HOSTILE));

  @Test
  void jsonHasTheFixedKeysAndIsSafeToPrint() throws IOException {
    String text = ReplayReport.json(run);
    JsonNode json = new ObjectMapper().readTree(text);

    assertThat(json.fieldNames())
        .toIterable()
        .contains(
            "granted",
            "refused",
            "peakLiveBytes",
            "footprintBytes",
            "steps",
            "holeMaps",
            "findings");
    assertThat(json.get("holeMaps").toString()).isEqualTo("[[8,16],[]]");
    assertThat(json.get("steps").asLong()).isEqualTo(30_000_000_000L);
    assertThat(json.at("/findings/0/message").asText()).isEqualTo(SampleResults.HOSTILE);
    assertThat(text).isASCII().doesNotContain("##[");
  }

  @Test
  void theTerminalShowsTheHeapTheHoleMapsAndTheFinding() {
    assertThat(ReplayReport.terminal(run, SampleResults.SOURCES))
        .containsPattern("\\|=+#+0#+\\.+\\| 1. allocate\\(24\\)")
        .contains("not to scale", "Hole map 1: 8 16", "Hole map 2: no holes", "return top;");
  }

  @Test
  void thePageShowsTheHeapAndTheCharts() {
    Document page = Jsoup.parse(ReplayReport.html("a <b>", run, SampleResults.SOURCES));

    assertThat(page.select("h1").text()).isEqualTo("a <b>");
    assertThat(page.select(".heap, .chart, .finding")).hasSize(5);
  }

  @Test
  void aCrowdedHeapGetsACloseUpOfTheOffence() {
    List<HeapPicture.Span> spans =
        IntStream.range(0, 100)
            .mapToObj(i -> new HeapPicture.Span(16 * i, 16, HeapPicture.Use.PAYLOAD, "" + i))
            .toList();
    HeapPicture picture =
        new HeapPicture(1, "free(block 1)", "", 1600, 1600, spans, ByteRange.of(800, 16));
    RunRecord crowded =
        new RunRecord(
            "replay", null, null, Map.of(), Map.of(), List.of(), List.of(), List.of(picture));

    Document page = Jsoup.parse(ReplayReport.html("t", crowded, List.of()));

    assertThat(page.select(".heap figcaption").text()).isEqualTo("Close-up of bytes 672 to 943");
    assertThat(page.select(".heap").last().select(".id").eachText()).contains("50");
  }

  @Test
  void aRunOfWhichOnlyTheFailureIsKnownCanBeShown() {
    RunRecord killed = RunRecord.failed("replay", run.failure());

    assertThat(ReplayReport.terminal(killed, List.of())).contains("A block overlaps space in use");
    assertThat(ReplayReport.html("t", killed, List.of())).contains("A block overlaps space in use");
    assertThat(ReplayReport.json(killed)).contains("\"granted\": 0");
  }
}
