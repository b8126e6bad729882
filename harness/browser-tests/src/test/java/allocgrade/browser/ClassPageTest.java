package allocgrade.browser;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.browser.GradedInBrowser.Site;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;

@ExtendWith(GradedInBrowser.class)
class ClassPageTest {
  private static final String NAMES = "#hand-ins tbody a";
  private static final String SCORE_HEADING = "#hand-ins thead .number";

  private final Chromium browser;

  ClassPageTest(Site site) {
    browser = site.open("index.html", Site.DESKTOP);
  }

  private List<Double> scores() {
    return browser.texts("#hand-ins tbody .number").stream().map(Double::valueOf).toList();
  }

  @Test
  void sortsByScoreBothWaysFromTheKeyboard() {
    assertThat(scores()).hasSize(5).isNotEqualTo(scores().stream().sorted().toList());
    browser.tabTo(SCORE_HEADING + " button");

    browser.press(Keys.ENTER);
    assertThat(scores()).isSorted();

    browser.press(Keys.SPACE);
    assertThat(scores()).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(browser.element(SCORE_HEADING).getDomAttribute("aria-sort")).isEqualTo("descending");
  }

  @Test
  void searchIgnoresCaseAndAccents() {
    browser.tabTo("#search");
    browser.press("CHLOë");

    assertThat(browser.texts(NAMES)).containsExactly("chloe");
    assertThat(browser.texts("#shown")).containsExactly("1 of 5");
  }

  @Test
  void filtersByFindingAndByStanding() {
    browser.element("option[value=no-coalescing]").click();
    assertThat(browser.texts(NAMES)).containsExactly("bo");

    browser.element("option[value='is:not-gradable']").click();
    assertThat(browser.texts(NAMES)).singleElement().isIn(browser.texts("#attention a"));
  }

  @Test
  void aNameLeadsToTheStudentsPage() {
    browser.element(NAMES).click();

    assertThat(browser.texts("h1")).containsExactly("ada");
  }
}
