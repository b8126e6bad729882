package allocgrade.feedback;

import static java.util.Objects.requireNonNull;

import allocgrade.batch.ClassState;
import allocgrade.batch.ClassState.ReportState;
import allocgrade.batch.GradedClass;
import allocgrade.batch.Parallel;
import allocgrade.batch.Work;
import allocgrade.batch.state.ClassRecord;
import allocgrade.course.Course;
import allocgrade.gradebook.Gradebook;
import allocgrade.gradebook.lms.Export;
import allocgrade.intake.identity.Id;
import allocgrade.io.InputException;
import allocgrade.io.OutputNames;
import allocgrade.io.OwnFiles;
import allocgrade.io.UserSetting;
import allocgrade.report.Reports;
import allocgrade.roster.ListedStudent;
import allocgrade.roster.Matching;
import allocgrade.roster.Owner;
import allocgrade.roster.Roster;
import allocgrade.roster.RosterDrafts;
import allocgrade.score.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the zip that gives each student of a graded class their report. */
public final class Feedback {
  private static final int MAX_IDS_SHOWN = 10;

  /** This many reports are made at once, and then compressed. */
  private static final int REPORTS_AT_ONCE = 32;

  private final GradedClass graded;
  private final ClassState state;
  private boolean withHidden;
  private boolean despitePending;
  private @Nullable Export gradebook;

  /**
   * What was written.
   *
   * @param notices what to do with it, and who is not in it, a sentence each
   */
  public record Written(Path file, int reports, List<String> notices) {}

  public Feedback(GradedClass graded) {
    this.graded = graded;
    state = graded.state();
  }

  /** Shows students the hidden criteria too. */
  public Feedback withHidden() {
    withHidden = true;
    return this;
  }

  /** Goes on although marks are pending. A hand-in without any score is left out. */
  public Feedback despitePending() {
    despitePending = true;
    return this;
  }

  /** Takes the members of Moodle's teams from this export. */
  public Feedback gradebook(Export export) {
    gradebook = export;
    return this;
  }

  /** Throws an {@link InputException}, and writes nothing, if marks are pending. */
  public Written write() {
    List<ReportState> all = List.copyOf(state.reports().values());
    List<ReportState> pending = all.stream().filter(ReportState::isPending).toList();
    if (!pending.isEmpty() && !despitePending) {
      throw new InputException(
          "marks are pending for "
              + ids(pending)
              + ". 'allocgrade review' shows what each needs. To go on without them, add "
              + UserSetting.DESPITE_PENDING
              + ".");
    }
    List<ReportState> scored = all.stream().filter(ReportState::hasScore).toList();
    Optional<Importer> importer = importer();
    Map<String, List<Address>> addresses = new HashMap<>();
    for (ReportState report : scored) {
      addresses.put(
          id(report),
          importer.map(lms -> lms.addresses(report)).orElse(List.of(ownFolder(report))));
    }
    withoutShared(addresses);
    Predicate<ReportState> addressed =
        report -> !requireNonNull(addresses.get(id(report))).isEmpty();
    Predicate<ReportState> sure =
        addressed.and(report -> importer.map(lms -> lms.reachesAll(report)).orElse(true));
    List<ReportState> sent = scored.stream().filter(addressed).toList();
    List<ReportState> left = scored.stream().filter(sure.negate()).toList();

    Map<String, byte[]> zips = new TreeMap<>();
    zips.put(OutputNames.FEEDBACK, zip(sent, report -> requireNonNull(addresses.get(id(report)))));
    List<String> notices =
        new ArrayList<>(
            importer
                .map(Importer::advice)
                .orElse(List.of("It has a folder for each student. Give each their own.")));
    if (!left.isEmpty()) {
      zips.put(OutputNames.FEEDBACK_BY_HAND, zip(left, report -> List.of(ownFolder(report))));
      notices.add(
          "The LMS has no sure place for "
              + ids(left)
              + ". Send those yourself, from "
              + graded.folder().resolve(OutputNames.FEEDBACK_BY_HAND)
              + ".");
    }
    if (scored.size() < all.size()) {
      notices.add(
          "Left out, with no score: "
              + ids(all.stream().filter(report -> !report.hasScore()).toList())
              + ".");
    }
    OwnFiles own = OwnFiles.in(graded.folder());
    own.write(zips);
    own.delete(left.isEmpty() ? List.of(OutputNames.FEEDBACK_BY_HAND) : List.of());
    return new Written(graded.folder().resolve(OutputNames.FEEDBACK), sent.size(), notices);
  }

  /** Two hand-ins that claim one student cannot both be theirs, so neither is sent there. */
  private static void withoutShared(Map<String, List<Address>> addresses) {
    Map<String, Long> claims =
        addresses.values().stream()
            .flatMap(List::stream)
            .collect(Collectors.groupingBy(Address::name, Collectors.counting()));
    addresses.replaceAll(
        (id, own) ->
            own.stream().anyMatch(address -> claims.getOrDefault(address.name(), 0L) > 1)
                ? List.of()
                : own);
  }

  private byte[] zip(List<ReportState> reports, Function<ReportState, List<Address>> addresses) {
    Function<Work, Result> shown = withHidden ? Work::result : new PublicResults(graded)::of;
    Reports pages = new Reports(state.rubric());
    Function<ReportState, Map<String, byte[]>> entries =
        report -> {
          Work work = graded.work(id(report));
          StudentFiles files =
              StudentFiles.of(pages.submissionTexts(shown.apply(work), work.notes()));
          Map<String, byte[]> own = new TreeMap<>();
          addresses.apply(report).forEach(address -> own.putAll(address.entries(files)));
          return own;
        };
    FeedbackZip zip = new FeedbackZip();
    for (int from = 0; from < reports.size(); from += REPORTS_AT_ONCE) {
      List<ReportState> some =
          reports.subList(from, Math.min(reports.size(), from + REPORTS_AT_ONCE));
      Parallel.map(some, Runtime.getRuntime().availableProcessors(), entries).forEach(zip::add);
    }
    return zip.finish();
  }

  private Optional<Importer> importer() {
    Predicate<Id.Kind> used =
        kind ->
            state.record().handIns().stream().anyMatch(handIn -> handIn.owner().first().has(kind));
    if (used.test(Id.Kind.CANVAS_USER) || used.test(Id.Kind.CANVAS_ANONYMOUS)) {
      return Optional.of(new CanvasImporter());
    }
    if (used.test(Id.Kind.MOODLE_FOLDER)) {
      return Optional.of(new MoodleImporter(state, worksheet()));
    }
    return used.test(Id.Kind.BRIGHTSPACE_USER)
        ? Optional.of(new BrightspaceImporter())
        : Optional.empty();
  }

  /**
   * Matches the class with the export that was given, or else with one that was filled or graded
   * with.
   */
  private MoodleImporter.@Nullable Worksheet worksheet() {
    Export export =
        gradebook != null
            ? gradebook
            : Gradebook.filledIn(graded.folder()).stream()
                .max(Comparator.comparing(file -> file.toFile().lastModified()))
                .or(
                    () ->
                        state
                            .record()
                            .course()
                            .get(Course.Setting.GRADEBOOK)
                            .map(Path::of)
                            .filter(Files::isRegularFile))
                .map(file -> Export.read(file, null))
                .orElse(null);
    List<Owner> owners = state.record().handIns().stream().map(ClassRecord.HandIn::owner).toList();
    if (export == null) {
      return null;
    }
    List<ListedStudent> students = export.students(owners);
    Roster roster = state.record().roster().and(new RosterDrafts(graded.folder()).read(null));
    return new MoodleImporter.Worksheet(students, new Matching(owners, students, roster));
  }

  private static Address ownFolder(ReportState report) {
    return Address.folder(id(report));
  }

  private static String id(ReportState report) {
    return report.entry().student().id();
  }

  private static String ids(List<ReportState> reports) {
    int more = reports.size() - MAX_IDS_SHOWN;
    return reports.stream().limit(MAX_IDS_SHOWN).map(Feedback::id).collect(Collectors.joining(", "))
        + (more > 0 ? " and " + more + " more" : "");
  }
}
