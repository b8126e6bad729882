package allocgrade.gradebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allocgrade.intake.Student;
import allocgrade.io.InputException;
import allocgrade.io.UserSetting;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GradebookTest {
  /** In these exports, {@code <n>} is an empty cell that should come to hold n. */
  private static final String CANVAS =
      """
      Student,ID,SIS User ID,SIS Login ID,Section,Quiz (11),Lab 3 (12),Current Score
      ,,,,,,Manual Posting,
          Points Possible,,,,,5.00,100.00,(read only)
      "Sample, Ada",3143,0071,ada,A,4.00,<71.5>,80.00
      "Exämple, Bo",3144,0072,bo,A,3.00,<0>,60.00
      "Student, Test",9999,,,A,,,
      """;

  private static final Student ADA = student("Ada Sample", "3143", "");
  private static final Student BO = student("Bo Exämple", "3144", "");

  @TempDir Path folder;

  static Stream<Arguments> exports() {
    return Stream.of(
        Arguments.of("canvas", "lab 3", CANVAS),
        Arguments.of("canvas, folder", "Lab 3 (12)", CANVAS.replace("\n", "\r\n")),
        Arguments.of(
            "moodle",
            null,
            """
            Identifier,"Full name",Status,Grade,"Maximum Grade","Last modified (grade)"
            "Participant 3144","Bo Exämple",Submitted,<0>,100.00,-
            "Participant 3143","Ada Sample",Submitted,<71.5>,100.00,-
            """),
        Arguments.of(
            "moodle",
            null,
            """
            ID,"Vollständiger Name",Bewertung,Bestwertung,"Zuletzt geändert (Bewertung)"
            Teilnehmer/in3143,"Ada Sample",<"14,3">,"20,00",-
            Teilnehmer/in3144,"Bo Exämple",<0>,"20,00",-
            """),
        Arguments.of(
            "blackboard",
            null,
            """
            \uFEFF"Last Name","First Name","Username","Total [Total Pts: up to 5 Score] |1",\
            "Lab 3 [Total Pts: 1,000 Score] |2"
            "Sample","Ada","3143","","<715>"
            "Exämple","Bo","3144","","<0>"
            """),
        Arguments.of(
            "brightspace",
            null,
            """
            OrgDefinedId,Last Name,First Name,Lab 3 Points Grade <Numeric MaxPoints:10 Weight:5>,\
            End-of-Line Indicator
            #3144,Sample,Ada,<7.15>,#
            #3143,Example,Bo,<0>,#
            """));
  }

  @ParameterizedTest
  @MethodSource("exports")
  void onlyTheScoresAreAddedToAnExport(String layout, @Nullable String column, String export)
      throws IOException {
    Filled filled = fill(export, column, layout, grade(ADA, "71.50"), grade(BO, "0"));

    assertThat(Files.readString(filled.file()))
        .isEqualTo(export.replaceAll("<([\\d.,\"]+)>", "$1"));
    assertThat(Files.readString(folder.resolve("export.csv"))).isEqualTo(blank(export));
    assertThat(filled.file()).hasFileName("export-filled.csv");
  }

  @Test
  void partnersGetTheGroupsScoreAndPendingMarksAreTold() throws IOException {
    Grade group =
        new Grade(
            student("A. Sample", "71", "a@example.edu"),
            List.of(student("B. Example", "", "BO")),
            BigDecimal.TEN,
            true);

    Filled filled = fill(CANVAS, "Lab 3", "gradescope", group);

    assertThat(Files.readString(filled.file())).contains("4.00,10,80", "3.00,10,60");
    assertThat(remarks(filled)).contains("still pending for 2", "row 6 (Student, Test)");
  }

  @Test
  void aHarnessErrorStaysBlank() throws IOException {
    Filled filled = fill(CANVAS, "Lab 3", "canvas", new Grade(ADA, List.of(), null, false));

    assertThat(Files.readString(filled.file())).isEqualTo(blank(CANVAS));
    assertThat(remarks(filled)).contains("harness error:, items=[row 4 (Sample, Ada)]");
  }

  static Stream<Arguments> doubts() {
    String namesakes = CANVAS.replace("Exämple, Bo", "Sample, Ada");
    Grade named = grade(Student.withId("ada-sample"), "1");
    return Stream.of(
        Arguments.of(namesakes, List.of(named), "it could be row 4 (Sample, Ada) or row 5"),
        Arguments.of(CANVAS, List.of(named, grade(ADA, "2")), "2 hand-ins fit row 4"),
        Arguments.of(CANVAS, List.of(grade(Student.withId("sample"), "1")), "no row has"),
        Arguments.of(CANVAS.replace("3143", "3.1E+3"), List.of(grade(ADA, "1")), "rounded ids"),
        Arguments.of(CANVAS.replace("3143", "5"), List.of(grade(ADA, "1")), "but the id does not"),
        Arguments.of(CANVAS.replace("<71.5>", "EX"), List.of(grade(ADA, "1")), "is excused"));
  }

  @ParameterizedTest
  @MethodSource("doubts")
  void doubtsAreListedAndNeverGuessed(String export, List<Grade> grades, String remark)
      throws IOException {
    Filled filled = fill(export, "Lab 3", "canvas", grades.toArray(Grade[]::new));

    assertThat(Files.readString(filled.file())).isEqualTo(blank(export));
    assertThat(remarks(filled)).contains(remark);
  }

  @Test
  void scalingAndReplacedGradesAreTold() throws IOException {
    assertThat(remarks(fill(CANVAS, "Quiz", "canvas", grade(ADA, "50"))))
        .contains("scaled to the column's maximum of 5.", "4.00 became 2.5");
  }

  @Test
  void textThatIsReplacedIsListedToo() throws IOException {
    assertThat(remarks(fill(CANVAS.replace("<71.5>", "INC"), "Lab 3", "canvas", grade(ADA, "50"))))
        .contains("INC became 50");
  }

  @ParameterizedTest
  @CsvSource({"Score, false", "Percentage, true", "Letter, true", "Complete/Incomplete, true"})
  void aBlackboardColumnOfAnotherTypeIsWarnedOf(String type, boolean warned) throws IOException {
    String export =
        "Last Name,First Name,Username,Lab [Total Pts: 100 " + type + "] |2\nSample,Ada,3143,\n";

    assertThat(
            remarks(fill(export, null, "blackboard", grade(ADA, "5")))
                .contains("'" + type + "', not Score"))
        .isEqualTo(warned);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        Identifier,Full name,Status,Group,Grade,Maximum Grade,Grade can be changed,Last modified (submission)
        Participant 7,Bo Birch,Submitted,R&D_2,<20>,100.00,Yes,-
        Participant 8,Ada Alder,Submitted,Red,<10>,100.00,Yes,-
        Participant 9,Cy Cedar,Submitted,Red,,100.00,No,-
        """,
        """
        标识符,全名,状态,小组,成绩,最高成绩,成绩可以修改,最后修改（学生）
        参与者7,Bo Birch,已提交,R&D_2,<20>,100.00,是,-
        参与者8,Ada Alder,已提交,Red,<10>,100.00,是,-
        参与者9,Cy Cedar,已提交,Red,,100.00,否,-
        """
      })
  void aMoodleTeamIsFoundByNameInAnyLanguageAndALockedRowIsListed(String export)
      throws IOException {
    Filled filled =
        fill(
            export,
            null,
            "moodle",
            grade(student("Red", "7", ""), "10"),
            grade(student("Ramp;D 2", "8", ""), "20"));

    assertThat(Files.readString(filled.file())).isEqualTo(export.replaceAll("<(\\d+)>", "$1"));
    assertThat(remarks(filled)).contains("locked rows", "row 4 (Cy Cedar), score 10");
  }

  @Test
  void wordsOfMoodlesThatAreNotKnownAreListed() throws IOException {
    Filled filled =
        fill(
            """
            Dynodwr,Enw llawn,Statws,Gradd,Gradd uchaf,Modd newid,Addaswyd (cyflwyniad),Addaswyd (gradd)
            Cyfranogwr 7,Ada Alder,Cyflwynwyd - 2 ddiwrnod yn hwyr,,100.00,Yes,1 Mawrth 2026,-
            Cyfranogwr 8,Bo Berg,Cyflwynwyd,,100.00,Nac oes,1 Mawrth 2026,-
            Cyfranogwr 9,Cy Cedar,Cyflwynwyd,,100.00,Yes,1 Mawrth 2026,-
            """,
            null,
            "moodle",
            grade(student("Ada Alder", "7", ""), "10"),
            grade(student("Bo Berg", "8", ""), "20"),
            grade(student("Cy Cedar", "9", ""), "30"));

    assertThat(remarks(filled))
        .contains("may mean late or locked", "ddiwrnod", "Nac oes")
        .doesNotContain("Cy Cedar");
  }

  @Test
  void anAnonymousIdIsNeverTakenForAUser() throws IOException {
    Filled filled =
        fill(
            CANVAS,
            "Lab 3",
            "canvas",
            grade(new Student("anon-3143", "", "3143", "", "", false), "5"));

    assertThat(filled.scores()).isZero();
    assertThat(remarks(filled)).contains("anonymous ids cannot be matched");
  }

  @Test
  void clonesLoseTheNameOfTheAssignmentButATeamsNumberIsNoStudents() throws IOException {
    assertThat(
            Files.readString(
                fill(
                        CANVAS,
                        "Lab 3",
                        "git",
                        grade(Student.withId("my-lab-ada"), "1"),
                        grade(Student.withId("my-lab-bo"), "2"))
                    .file()))
        .contains("4.00,1,80", "3.00,2,60");
    assertThat(
            fill(
                    CANVAS,
                    "Lab 3",
                    "git",
                    grade(Student.withId("lab3-71"), "1"),
                    grade(Student.withId("lab3-72"), "2"))
                .scores())
        .isZero();
  }

  @Test
  void aColumnThatIsNotCertainOrTakesNoPointsIsRefused() {
    assertThatThrownBy(() -> fill(CANVAS, null, "canvas"))
        .isInstanceOf(InputException.class)
        .hasMessageEndingWith(UserSetting.COLUMN + ":\n  'Quiz'\n  'Lab 3'");
    assertThatThrownBy(() -> fill(CANVAS, "Lab", "canvas")).hasMessageContaining("no grade column");
    assertThatThrownBy(() -> fill(CANVAS.replace("100.00", "0.00"), "Lab 3", "canvas"))
        .hasMessageContaining("takes no points");
    assertThatThrownBy(() -> fill("a,b\n1,2\n", null, "canvas")).hasMessageContaining("no header");
  }

  private Filled fill(String export, @Nullable String column, String layout, Grade... grades)
      throws IOException {
    Path file = Files.writeString(folder.resolve("export.csv"), blank(export));
    ClassGrades all = new ClassGrades(layout, BigDecimal.valueOf(100), List.of(grades));
    return Gradebook.read(file, column).fill(all, folder);
  }

  private static String blank(String export) {
    return export.replaceAll("<[\\d.,\"]+>", "");
  }

  private static String remarks(Filled filled) {
    return filled.remarks().toString();
  }

  private static Grade grade(Student student, String score) {
    return new Grade(student, List.of(), new BigDecimal(score), false);
  }

  private static Student student(String name, String lmsId, String login) {
    return new Student("id-" + lmsId, name, lmsId, login, "", false);
  }
}
