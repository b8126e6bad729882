package allocgrade.report.model;

import allocgrade.finding.Finding;
import allocgrade.intake.SourceFile;
import allocgrade.observe.RunRecord;
import allocgrade.observe.Sample;
import allocgrade.report.picture.TimelinePaths;
import allocgrade.report.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One run: its measures, and its charts if it has a timeline. */
public final class RunModel {
  private static final int MAX_HOLE_MAPS = 100;
  private static final int MAX_HOLES = 64;

  private RunModel() {}

  /** Returns the model of the page of one replayed trace. */
  public static Map<String, Object> replay(String title, RunRecord run, List<SourceFile> sources) {
    List<Map<String, Object>> findings = new ArrayList<>();
    for (Finding finding : run.findings()) {
      findings.add(FindingModel.of(finding, findings.size() + 1, sources).map());
    }
    return new ModelFields()
        .put("title", title)
        .put("run", of(run))
        .put("findings", findings)
        .put("heap", HeapModel.views(run.pictures(), AccessModel.NONE))
        .put("holeMapCount", run.holeMaps().size())
        .put("holeMaps", run.holeMaps().stream().limit(MAX_HOLE_MAPS).map(RunModel::holes).toList())
        .map();
  }

  static boolean hasCharts(RunRecord run) {
    return run.timeline().size() >= 2;
  }

  static Map<String, Object> of(RunRecord run) {
    return new ModelFields()
        .put("id", run.probeId())
        .put("failed", run.failure() != null)
        .put("measures", run.measures())
        .put("summary", Wording.mainMeasures(run))
        .put("charts", hasCharts(run) ? charts(new TimelinePaths(run.timeline())) : null)
        .map();
  }

  private static Map<String, Object> charts(TimelinePaths paths) {
    long bytes = Math.max(paths.peak(Sample::footprintBytes), paths.peak(Sample::liveBytes));
    long holes = paths.peak(Sample::gaps);
    return new ModelFields()
        .put("firstOperation", Wording.grouped(paths.samples().get(0).operation()))
        .put("lastOperation", Wording.grouped(paths.peak(Sample::operation)))
        .put("topBytes", Wording.grouped(bytes))
        .put("footprint", paths.line(Sample::footprintBytes, bytes))
        .put("live", paths.line(Sample::liveBytes, bytes))
        .put("topHoles", Wording.grouped(holes))
        .put("holes", paths.line(Sample::gaps, holes))
        .put("banks", paths.hasBanks() ? banks(paths) : null)
        .map();
  }

  private static Map<String, Object> banks(TimelinePaths paths) {
    return Map.of(
        "rows",
        paths.bankRows(),
        "bars",
        paths.bankBars(),
        "most",
        paths.peak(Sample::activeBanks));
  }

  private static Map<String, Object> holes(List<Integer> sizes) {
    return Map.of(
        "count", sizes.size(), "sizes", sizes.subList(0, Math.min(sizes.size(), MAX_HOLES)));
  }
}
