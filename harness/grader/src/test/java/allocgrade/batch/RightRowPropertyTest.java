package allocgrade.batch;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.gradebook.ClassGrades;
import allocgrade.gradebook.Grade;
import allocgrade.gradebook.Gradebook;
import allocgrade.gradebook.lms.Export;
import allocgrade.intake.discover.Download;
import allocgrade.intake.discover.Intake;
import allocgrade.intake.discover.Submission;
import allocgrade.io.AtomicFiles;
import allocgrade.roster.Roster;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Over generated classes, no row ever gets a score that its student did not earn. */
class RightRowPropertyTest {
  private static final int SEEDS = 40;
  private static final List<String> NAMES =
      List.of("Ada Alder", "Alder Ada", "Bo Birch", "Bo Birch", "Cy Cedar", "Zoë Dogwood", "Red");
  private static final List<String> TEAMS =
      List.of("Red", "Team 1.1", "Team 11", "Team_1", "Team 1", "7", "R&D", "Bo Birch");

  @TempDir Path temp;

  /** A download, and the gradebook that it is filled into. */
  enum Setting {
    CANVAS,
    CANVAS_QUIZ,
    CANVAS_GROUPS,
    MOODLE,
    MOODLE_TEAMS,
    MOODLE_TEAMS_WITHOUT_COLUMN,
    MOODLE_TEAMS_INTO_CANVAS,
    BLACKBOARD,
    BRIGHTSPACE,
    AUTOLAB,
    CLONES;

    boolean hasTeams() {
      return name().contains("TEAMS") || this == CANVAS_GROUPS;
    }
  }

  /** Every kind of number is drawn from the same few, so they collide all the time. */
  private record Learner(String name, int lmsId, int number, String login, int team) {}

  @ParameterizedTest
  @EnumSource(Setting.class)
  void aScoreIsOnlyEverOnTheRowOfWhoEarnedIt(Setting setting) throws IOException {
    int earned = 0;
    int written = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Generated generated =
          new Generated(setting, new Random(seed), Files.createDirectory(temp.resolve("" + seed)));
      List<String> cells = generated.fill();
      for (int i = 0; i < cells.size(); i++) {
        String right = generated.earned.getOrDefault(generated.listed.get(i), "");
        assertThat(cells.get(i)).as("seed %d, %s", seed, generated.listed.get(i)).isIn("", right);
        earned += right.isEmpty() ? 0 : 1;
        written += cells.get(i).isEmpty() ? 0 : 1;
      }
    }
    // Filling nothing would keep the property too.
    switch (setting) {
      case MOODLE_TEAMS_WITHOUT_COLUMN, MOODLE_TEAMS_INTO_CANVAS -> assertThat(earned).isPositive();
      case BRIGHTSPACE, MOODLE_TEAMS, CANVAS_GROUPS ->
          assertThat(written).isGreaterThan(earned / 2);
      default -> assertThat(written).isEqualTo(earned);
    }
  }

  private static final class Generated {
    final List<Learner> listed = new ArrayList<>();
    final Map<Learner, String> earned = new HashMap<>();
    private final Setting setting;
    private final Random random;
    private final Path folder;
    private final List<String> teams = new ArrayList<>(TEAMS);
    private final List<String> inputs = new ArrayList<>();
    private int scores;

    Generated(Setting setting, Random random, Path folder) {
      this.setting = setting;
      this.random = random;
      this.folder = folder;
      Collections.shuffle(teams, random);
      List<Integer> lmsIds = numbers();
      List<Integer> studentNumbers = numbers();
      List<Integer> teamIds = numbers();
      for (int i = random.nextInt(3, 9); i > 0; i--) {
        listed.add(
            new Learner(
                NAMES.get(random.nextInt(NAMES.size())),
                lmsIds.get(i),
                studentNumbers.get(i),
                "u" + lmsIds.get(i + 1),
                random.nextInt(4)));
      }
      inputs.add(folder.resolve("in").toString());
      Map<Integer, List<Learner>> owners =
          listed.stream()
              .collect(
                  Collectors.groupingBy(
                      one -> setting.hasTeams() ? one.team() : one.lmsId(),
                      TreeMap::new,
                      Collectors.toList()));
      owners.values().stream()
          .filter(members -> earned.size() < 2 || random.nextInt(5) > 0)
          .forEach(members -> handIn(members, teamIds.get(members.get(0).team())));
      if (setting != Setting.BRIGHTSPACE
          && setting != Setting.MOODLE_TEAMS
          && random.nextBoolean()) {
        listed.remove(0);
      }
    }

    private void handIn(List<Learner> members, int teamId) {
      Learner one = members.get(random.nextInt(members.size()));
      String team = teams.get(one.team());
      int attempts =
          Set.of(Setting.BLACKBOARD, Setting.BRIGHTSPACE, Setting.AUTOLAB).contains(setting)
              ? random.nextInt(1, 4)
              : 1;
      for (int day = 9; day < 9 + attempts; day++) {
        int file = 9000 + scores;
        write(
            "in/"
                + switch (setting) {
                  case CANVAS ->
                      "%s_%d_%d_Heap.java".formatted(word(one.name()), one.lmsId(), file);
                  case CANVAS_QUIZ ->
                      "%s%d_question_%d_%d_Heap.java"
                          .formatted(word(one.name()), one.lmsId(), teamId, file);
                  case CANVAS_GROUPS ->
                      "%s_%d_%d_Heap.java".formatted(word(team), one.lmsId(), file);
                  case MOODLE ->
                      "%s_%d_assignsubmission_file/Heap.java".formatted(one.name(), one.lmsId());
                  case MOODLE_TEAMS, MOODLE_TEAMS_WITHOUT_COLUMN, MOODLE_TEAMS_INTO_CANVAS ->
                      "%s_%d_assignsubmission_file/Heap.java".formatted(moodleName(team), teamId);
                  case BLACKBOARD ->
                      "Lab_%s_attempt_2026-03-%02d-10-00-00_Heap.java".formatted(one.login(), day);
                  case BRIGHTSPACE ->
                      "%d-5 - %s%s - Mar %d, 2026 926 PM/Heap.java"
                          .formatted(
                              one.number(),
                              one.team() > 0 ? one.login() + " - " : "",
                              one.name(),
                              day);
                  case AUTOLAB -> "%s@example.edu_%d_Heap.java".formatted(one.login(), day);
                  case CLONES -> "lab3-%s/Heap.java".formatted(one.login());
                },
            members);
      }
      if (setting == Setting.CANVAS && random.nextInt(3) == 0) {
        inputs.add(
            write(
                    random.nextBoolean()
                        ? word(one.name()) + "-" + one.lmsId() + ".java"
                        : "x_" + one.lmsId() + "_555_Heap.java",
                    members)
                .toString());
      }
    }

    /** Without its column, a team that has a student's name cannot be told from that student. */
    private String moodleName(String team) {
      boolean unknowable = setting != Setting.MOODLE_TEAMS && NAMES.contains(team);
      return (unknowable ? team + "s" : team).replace('_', ' ').replace("&", "amp;");
    }

    private Path write(String name, List<Learner> members) {
      String score = Integer.toString(++scores);
      members.forEach(member -> earned.put(member, score));
      AtomicFiles.write(folder.resolve(name), SampleClass.source(score));
      return folder.resolve(name);
    }

    /** Returns the cell of each listed student. */
    List<String> fill() throws IOException {
      boolean moodle =
          setting.name().startsWith("MOODLE") && setting != Setting.MOODLE_TEAMS_INTO_CANVAS;
      Path export =
          Files.writeString(
              folder.resolve("export.csv"),
              moodle
                  ? worksheet()
                  : table(
                      "Student,ID,SIS User ID,SIS Login ID,Section,Lab (1)",
                      one ->
                          "%s,%d,%d,%s,A,"
                              .formatted(one.name(), one.lmsId(), one.number(), one.login())));
      Gradebook gradebook = Gradebook.read(export, null);
      if (setting == Setting.CANVAS_GROUPS && random.nextBoolean()) {
        gradebook.roster(
            Files.writeString(
                folder.resolve("roster.csv"),
                table("student,team", one -> one.login() + ",t" + one.team())));
      }
      try (Download found = Intake.discover(inputs, null)) {
        Download download =
            IdentifiedClass.of(
                    found, Roster.NONE, random.nextBoolean() ? Export.read(export, null) : null)
                .download();
        List<Grade> grades = download.submissions().stream().map(Generated::grade).toList();
        Path filled =
            gradebook
                .fill(new ClassGrades(download.layout(), BigDecimal.valueOf(100), grades), folder)
                .file();
        return Export.read(filled, null).sheet().rows().stream().map(row -> row.text(5)).toList();
      }
    }

    private String worksheet() {
      boolean hasColumn = setting == Setting.MOODLE_TEAMS;
      String header =
          random.nextBoolean()
              ? "Identifier,Full name,ID number,Status,%s,Grade,Maximum Grade,Grade can be changed"
                  .formatted(hasColumn ? "Group" : "Marker")
              : "Tunniste,Nimi,Numero,Tila,Muu,Arvosana,Korkein,Muutettavissa";
      return table(
          header,
          one ->
              "Participant %d,%s,%d,Submitted,%s,,100,Yes"
                  .formatted(
                      one.lmsId(),
                      one.name(),
                      one.number(),
                      hasColumn ? teams.get(one.team()) : "Bo Birch"));
    }

    private String table(String header, Function<Learner, String> row) {
      return header + "\n" + listed.stream().map(row).collect(Collectors.joining("\n"));
    }

    private List<Integer> numbers() {
      List<Integer> numbers =
          IntStream.rangeClosed(1, 12).boxed().collect(Collectors.toCollection(ArrayList::new));
      Collections.shuffle(numbers, random);
      return numbers;
    }

    private static Grade grade(Submission submission) {
      String score = submission.unpack().sources().get(0).text().replaceAll("\\D", "");
      return new Grade(submission.student(), submission.partners(), new BigDecimal(score), false);
    }

    private static String word(String name) {
      return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\w]", "");
    }
  }
}
