package allocgrade.gradebook.marks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allocgrade.batch.SampleRubric;
import allocgrade.intake.Student;
import allocgrade.io.InputException;
import allocgrade.io.UserSetting;
import allocgrade.rubric.Rubric;
import allocgrade.score.Marks;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StaffMarksTest {
  private static final Rubric RUBRIC = SampleRubric.load();
  private static final String HEADER = "student,criterion,points,comment\n";
  private static final Student ADA = new Student("ada", "=Ada Sämple", "", "", "", true);
  private static final Student BO = new Student("007", "", "", "", "", true);
  private static final List<Student> CLASS = List.of(BO, ADA, Student.withId("cy"));

  @TempDir Path folder;

  @Test
  void rowsGiveMarksOverridesAndPenalties() throws IOException {
    StaffMarks marks =
        read(
            """
            Lab 3 marks;;;
            Comment;Student ID;Criterion;Points
            "Tidy; clear";ADA;Style;32,5
            ;ada;basics;50 %
            two days;ada;Late penalty;10%
            ;7;total-override;55
            ;gone;style;
            """);

    assertThat(marks.of(ADA))
        .isEqualTo(
            new Marks(
                Map.of("style", mark("32.50", "Tidy; clear"), "basics", mark("20.00", "")),
                mark("10.00", "two days"),
                null));
    assertThat(marks.of(BO)).isEqualTo(new Marks(Map.of(), null, mark("55.00", "")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ,style,1           | the student's id is missing
          1.2E+11,style,1    | a spreadsheet has turned
          ada,stile,1        | unknown criterion 'stile'. Did you mean 'style'?
          ada,code,1         | 'code' is a group. Mark its criteria: compiles, basics.
          ada,style,40.5     | '40.5' is out of range: style takes points from 0 to 40.
          ada,style,-1       | '-1' is out of range
          ada,late-penalty,101% | '101%' is out of range
          ada,style,good     | 'good' is not a number
          ada,style,7,so,so  | it has more cells than the header
          ada,style,7,5,tidy | a comma seems to split the points '7,5' into two cells. Write 7.5.
          ada,style,2,5      | a comma seems to split the points '2,5'
          ada,style,2,5,     | a comma seems to split the points '2,5'
          ada,style,12,5%    | a comma seems to split the points '12,5%'
          cy,style,2         | cy already has points for style
          """)
  void aMistakeIsReportedWithItsRow(String row, String message) {
    assertThatThrownBy(() -> read(HEADER + "cy,style,1,\"two\nlines\"\n\n" + row))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("marks.csv, row 4: " + message);
  }

  @Test
  void allMistakesAreReportedAtOnce() {
    assertThatThrownBy(() -> read(HEADER + "ada,style,x\nada,y,1\n"))
        .hasMessageContainingAll("row 2", "row 3");
  }

  @Test
  void aStudentWhoHasLeftIsNamedAndNotTakenForAnother() throws IOException {
    StaffMarks marks = read(HEADER + "adam,style,1\nzed,style,2\n");

    assertThat(marks.byStudent()).isEmpty();
    assertThat(marks.notices())
        .hasSize(2)
        .allMatch(notice -> notice.contains("NOT used") && !notice.contains("'ada'"));
  }

  @Test
  void aRubricsOwnCriterionKeepsTheIdOfTheMendPenalty() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("own.csv"), HEADER + "ada,mend-penalty,30\nada,staff-mend-penalty,2\n");
    Rubric rubric = SampleRubric.of(SampleRubric.TEXT.replace("id: style", "id: mend-penalty"));

    assertThat(StaffMarks.read(List.of(file), rubric, CLASS).of(ADA))
        .isEqualTo(
            new Marks(Map.of("mend-penalty", mark("30.00", "")), null, null, mark("2.00", "")));
  }

  @Test
  void aLaterFormatIsRefused() {
    assertThatThrownBy(() -> read("student,criterion,points,format\nada,style,1,2\n"))
        .hasMessageContaining("reads format 1");
  }

  @Test
  void aCommentWithoutPointsIsPointedOut() throws IOException {
    StaffMarks marks = read(HEADER + "ada,style,,look again\n");

    assertThat(marks.of(ADA)).isEqualTo(Marks.NONE);
    assertThat(marks.notices()).singleElement().asString().contains("row 2");
  }

  @Test
  void aBlankFormFollowsTheClassAndHoldsNoFormula() {
    MarksForms forms = new MarksForms(folder);
    forms.writeBlank(RUBRIC, CLASS);

    assertThat(forms.writeBlank(RUBRIC, List.of(ADA)).orElseThrow())
        .hasFileName("marks.csv")
        .content(StandardCharsets.UTF_8)
        .isEqualTo(
            """
            \uFEFFstudent,name,criterion,points,out of,comment,format
            ada,'=Ada Sämple,style,,40,,1
            ada,'=Ada Sämple,late-penalty,,100,,1
            """);
  }

  @Test
  void aTouchedFormIsKeptAndNewStudentsGoIntoTheNext() throws IOException {
    MarksForms forms = new MarksForms(folder);
    Path first = forms.writeBlank(RUBRIC, List.of(ADA)).orElseThrow();
    String filled = Files.readString(first).replace("style,,", "style,30,");
    Files.writeString(first, filled);

    assertThat(forms.writeBlank(RUBRIC, List.of(ADA))).isEmpty();
    Path second = forms.writeBlank(RUBRIC, List.of(ADA, BO)).orElseThrow();

    assertThat(Files.readString(first)).isEqualTo(filled);
    assertThat(second).hasFileName("marks-2.csv").content().contains("007,").doesNotContain("ada");
    Files.writeString(second, Files.readString(second).replace("style,,", "style,20,"));
    assertThat(StaffMarks.read(forms.touched(), RUBRIC, CLASS).byStudent())
        .containsOnlyKeys("ada", "007");
  }

  @Test
  void aDecimalCommaInOurFormIsRefusedThoughTheRowIsCutShort() {
    assertThatThrownBy(
            () -> read("student,name,criterion,points,out of,comment,format\nada,,style,2,5,40\n"))
        .hasMessageContaining("row 2: a comma seems to split");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"5\"", "5 tests fail", "\"Good\nbut, well, short, really\""})
  void commentsWithNumbersCommasAndLinesAreNoMistake(String comment) throws IOException {
    assertThat(read(HEADER + "ada,style,2," + comment).of(ADA))
        .isEqualTo(new Marks(Map.of("style", mark("2.00", comment.replace("\"", ""))), null, null));
  }

  @Test
  void aStrayQuoteThatALaterRowClosesIsRefused() {
    assertThatThrownBy(() -> read(HEADER + "ada,style,1,\"Best fit\ncy,style,2,see your plot\"\n"))
        .hasMessageContaining("row 2: a quotation mark");
  }

  @Test
  void aGuessedEncodingIsSaidAndAnotherCanBeNamed() throws IOException {
    Charset korean = Charset.forName("x-windows-949");
    List<Path> files =
        List.of(
            Files.writeString(folder.resolve("marks.csv"), HEADER + "ada,style,2,잘했어요\n", korean));

    StaffMarks named = StaffMarks.read(files, korean, RUBRIC, CLASS);

    assertThat(named.of(ADA))
        .isEqualTo(new Marks(Map.of("style", mark("2.00", "잘했어요")), null, null));
    assertThat(named.notices()).isEmpty();
    assertThat(StaffMarks.read(files, RUBRIC, CLASS).notices())
        .singleElement()
        .asString()
        .contains("was read as", UserSetting.ENCODING.toString());
    assertThatThrownBy(() -> StaffMarks.read(files, StandardCharsets.UTF_8, RUBRIC, CLASS))
        .hasMessageContaining("is not in UTF-8");
  }

  @Test
  void everyIdOnOurOwnFormIsReadBack() throws IOException {
    List<String> ids = List.of("-ada", "=\"x\"", "a;=b", "#1", "1", "01", "Bo", "bo", "a\tb");
    List<Student> students = ids.stream().map(Student::withId).toList();
    MarksForms forms = new MarksForms(folder);
    Path form = forms.writeBlank(RUBRIC, students).orElseThrow();
    Files.writeString(form, Files.readString(form).replace("style,,", "style,3,"));

    assertThat(StaffMarks.read(forms.touched(), RUBRIC, students).byStudent())
        .containsOnlyKeys(ids);
    assertThat(forms.writeBlank(RUBRIC, students)).isEmpty();
  }

  private StaffMarks read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("marks.csv"), text);
    return StaffMarks.read(List.of(file), RUBRIC, CLASS);
  }

  private static Marks.Mark mark(String points, String comment) {
    return new Marks.Mark(new BigDecimal(points), comment);
  }
}
