package allocgrade.browser;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.browser.GradedInBrowser.Site;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;

@ExtendWith(GradedInBrowser.class)
class StudentPageTest {
  private final Site site;

  StudentPageTest(Site site) {
    this.site = site;
  }

  @Test
  void theScoreAndTheFirstFixAreOnAPhonesFirstScreen() {
    Chromium browser = site.open("submissions/chloe/report.html", Site.PHONE);

    assertThat(browser.element(".finding h3").getRect().getY())
        .isBetween(browser.element(".score").getRect().getY(), 500);
  }

  @Test
  void aFewOffendingBytesInALargeMemoryCanBeSeenOnAPhone() {
    Chromium browser = site.open("submissions/chloe/report.html", Site.PHONE);

    assertThat(browser.element(".step .offence").getRect().getWidth()).isGreaterThanOrEqualTo(5);
    assertThat(browser.element(".fault").getText()).contains("byte");
  }

  @Test
  void theTestToPasteOpensFromTheKeyboard() {
    Chromium browser = site.open("submissions/chloe/report.html", Site.DESKTOP);
    browser.tabTo("details:has(.junit) summary");
    browser.press(Keys.ENTER);

    assertThat(browser.element(".junit").getText()).contains("assertPasses(new Heap()");
  }

  @Test
  void theButtonsOpenOneOperationAtATime() {
    Chromium browser = site.open("submissions/chloe/report.html", Site.DESKTOP);
    String open =
        "return [...document.querySelector('.reproducer').querySelectorAll('.accesses')]"
            + ".flatMap((step, index) => step.open ? [index] : [])";

    browser.element(".stepper button[value='1']").click();
    long first = (Long) ((List<?>) browser.evaluate(open)).get(0);
    browser.element(".stepper button[value='1']").click();

    assertThat(browser.evaluate(open)).isEqualTo(List.of(first + 1));
    assertThat(browser.element(".accesses[open] li").getText()).contains("byte", "(line ");
  }

  @Test
  void eachVerdictHasItsOwnSymbolBesidesItsColour() {
    Chromium browser = site.open("submissions/chloe/report.html", Site.DESKTOP);
    Object symbols =
        browser.evaluate(
            """
            return ["passed", "partial", "failed", "skipped"].map(verdict =>
              getComputedStyle(document.querySelector(".rubric ." + verdict), "::before").content);
            """);

    assertThat(new HashSet<>((List<?>) symbols)).hasSize(4);
  }

  @Test
  void markupInMessagesSourceAndOutputStaysText() {
    Chromium browser =
        site.open("submissions/" + SampleClass.HOSTILE_ID + "/report.html", Site.DESKTOP);
    browser.evaluate("document.querySelectorAll('details').forEach(d => d.open = true)");

    for (String place : List.of(".finding .message", ".source", ".output")) {
      assertThat(browser.element(place).getText()).as(place).contains(SampleClass.MARKUP);
    }
    assertThat(browser.evaluate("return document.images.length")).isEqualTo(0L);
    assertThat(browser.element("main").getText()).doesNotContain("\u001B", "\u202E");
  }
}
