package allocgrade.gradebook.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import allocgrade.io.InputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetTest {
  private static final String CLEAN = "name,grade\n\"Zoë, Müller\",\nRenée,7\n";

  @TempDir Path folder;

  static Stream<Arguments> savedForms() {
    String semicolons = "name;grade\r\nZoë, Müller;\r\nRenée;7\r\n";
    return Stream.of(
        Arguments.of("UTF-8", CLEAN),
        Arguments.of("UTF-8", "\uFEFF" + CLEAN),
        Arguments.of("UTF-8", "\uFEFFsep=;\r\n" + semicolons),
        Arguments.of("UTF-8", CLEAN.replace('\n', '\r').strip()),
        Arguments.of("UTF-8", CLEAN.replace("\n", "\r\r\n")),
        Arguments.of("UTF-8", CLEAN.replace("name,grade", " NAME\u00a0, Grade ")),
        Arguments.of("UTF-16LE", "\uFEFF" + semicolons.replace(';', '\t')),
        Arguments.of("UTF-16BE", CLEAN),
        Arguments.of("windows-1252", semicolons));
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void everySavedFormReadsTheSameAndKeepsItsOtherBytes(String charset, String text)
      throws IOException {
    Sheet sheet = read(text.getBytes(Charset.forName(charset)));

    assertThat(sheet.rows())
        .extracting(Row::number, row -> row.text(0), row -> row.text(1))
        .containsExactly(tuple(2, "Zoë, Müller", ""), tuple(3, "Renée", "7"));
    assertThat(sheet.with(1, Map.of(3, "85")))
        .isEqualTo(text.replace("7", "85").getBytes(Charset.forName(charset)));
  }

  @Test
  void rowsAreNumberedAsASpreadsheetShowsThem() throws IOException {
    Sheet sheet = read("Lab 3\n\nname,grade\n\"two\nlines\",1\n,\nname,grade\nbo,2\n");

    assertThat(sheet.header().number()).isEqualTo(3);
    assertThat(sheet.rows()).extracting(Row::number).containsExactly(4, 7);
  }

  @Test
  void aNewValueIsQuotedLikeItsCellOrWhereItMustBe() throws IOException {
    Sheet sheet = read("name,x,grade\n\"a\",\"\",\"\"\nb,,\nc\n");

    assertThat(sheet.with(2, Map.of(2, "1", 3, "2,5", 4, "3")))
        .asString(StandardCharsets.UTF_8)
        .isEqualTo("name,x,grade\n\"a\",\"\",\"1\"\nb,,\"2,5\"\nc,,3\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a,\"1\nb,2\n", "a,\"1\nb,\"2\"\n"})
  void aStrayQuoteIsRefusedRatherThanSwallowingRows(String rows) {
    assertThatThrownBy(() -> read("name,grade\n" + rows))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("row 2: a quotation mark");
  }

  @Test
  void aWorkbookIsToldFromText() {
    assertThatThrownBy(() -> read("PK\3\4 and so on")).hasMessageContaining("Save the list as CSV");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"7,5|7.5", "7.5|7.5", ",5|0.5", "−2|-2", "1,000.50|1000.5", "1.000,50|1000.5"})
  void numbersTakeEitherDecimalMark(String text, BigDecimal value) {
    assertThat(Numbers.parse(text).orElseThrow()).isEqualByComparingTo(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "seven", "1e999999999", "7/10", "07.05.2026", "NaN"})
  void otherTextIsNoNumber(String text) {
    assertThat(Numbers.parse(text)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0012345", "12345", "12345.0", "12,345", "=\"0012345\"", "'0012345"})
  void anIdIsFoundWhateverASpreadsheetMadeOfIt(String mangled) {
    IdIndex<String> index = new IdIndex<>();
    index.add("0012345", "ada");
    index.add("123450", "bo");

    assertThat(index.find(mangled)).containsExactly("ada");
  }

  private Sheet read(String text) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  private Sheet read(byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve("list.csv"), bytes);
    return Sheet.read(file, "list", row -> row.has("name") && row.has("grade"), "");
  }

  @Test
  void aSheetOfSixteenMillionCellsFitsInMemory() throws IOException {
    Sheet sheet = read("name,grade\n" + ("ada,7" + ",".repeat(994) + "\n").repeat(16_000));
    assertThat(sheet.rows()).hasSize(16_000);
    assertThat(sheet.rows().get(15_999).text(1)).isEqualTo("7");
  }

  @Test
  void tooManyRowsAreRefused() {
    assertThatThrownBy(() -> read("name,grade\n" + "a\n".repeat(300_001)))
        .hasMessageContaining("more than 300000 rows");
  }
}
