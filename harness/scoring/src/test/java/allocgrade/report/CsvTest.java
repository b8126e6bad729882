package allocgrade.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+A1", "-A1", "@SUM(A1)", "  =1", "-1+1", "\uFF1D1"})
  void aFormulaBecomesText(String formula) {
    assertThat(Csv.safe(formula)).isEqualTo("'" + formula);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-2.5", "71.5", "Anne-Marie", "a@example.org", "O'Neil", ""})
  void numbersAndOrdinaryTextStayAsTheyAre(String text) {
    assertThat(Csv.safe(text)).isEqualTo(text);
  }

  @Test
  void aFormulaAfterAnotherLocalesSeparatorBecomesTextToo() {
    assertThat(Csv.safe("x;=1\t@2")).isEqualTo("x;'=1\t'@2");
  }

  @Test
  void onlyAFileThatIsMoreThanAsciiStartsWithAByteOrderMark() {
    assertThat(Csv.file(List.of(List.of("a,b", "\"")))).isEqualTo("\"a,b\",\"\"\"\"\n");
    assertThat(Csv.file(List.of(List.of("Zoë")))).isEqualTo("\uFEFFZoë\n");
  }
}
