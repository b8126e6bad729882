package allocgrade.browser;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.browser.GradedInBrowser.Site;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@ExtendWith(GradedInBrowser.class)
class EveryPageTest {
  /** The lowest contrast ratio of any text against the nearest background behind it. */
  private static final String MIN_CONTRAST =
      """
      const light = colour => colour.match(/[\\d.]+/g).slice(0, 3).map(v => v / 255)
        .map(v => v <= 0.04045 ? v / 12.92 : ((v + 0.055) / 1.055) ** 2.4)
        .reduce((sum, v, i) => sum + v * [0.2126, 0.7152, 0.0722][i], 0.05);
      const behind = e => {
        const colour = getComputedStyle(e).backgroundColor;
        return colour === "rgba(0, 0, 0, 0)" ? behind(e.parentElement) : colour;
      };
      return Math.min(...[...document.querySelectorAll("main *:not(script, .histogram b)")]
        .filter(e => [...e.childNodes].some(n => n.nodeType === Node.TEXT_NODE && n.data.trim()))
        .map(e => light(getComputedStyle(e)[e instanceof SVGElement ? "fill" : "color"]) / light(behind(e)))
        .map(ratio => Math.max(ratio, 1 / ratio)));
      """;

  private static final String BACKGROUND = "return getComputedStyle(document.body).backgroundColor";

  private final Site site;

  EveryPageTest(Site site) {
    this.site = site;
  }

  static List<String> pages() {
    return List.of(
        "index.html",
        "replay.html",
        "submissions/ada/report.html",
        "submissions/bo/report.html",
        "submissions/chloe/report.html",
        "submissions/dmitri_with_a_name_far_too_long_for_the_screen_of_a_phone/report.html",
        "submissions/eve/report.html");
  }

  @ParameterizedTest
  @MethodSource("pages")
  void asksForNothingButItselfAndLogsNoError(String page) {
    Chromium browser = site.open(page, Site.DESKTOP);

    assertThat(browser.texts("main h1")).hasSize(1);
    assertThat(browser.requests()).singleElement().asString().startsWith("file:").endsWith(page);
    assertThat(browser.consoleErrors()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void doesNotScrollSidewaysOnAPhone(String page) {
    Chromium browser = site.open(page, Site.PHONE);
    browser.evaluate("document.querySelectorAll('details').forEach(d => d.open = true)");
    browser.screenshot(page.replace('/', '-') + "-phone");

    assertThat(
            browser.evaluate(
                "const e = document.documentElement; return e.scrollWidth - e.clientWidth"))
        .isEqualTo(0L);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void allTextHasEnoughContrastInLightAndDark(String page) {
    Chromium browser = site.open(page, Site.DESKTOP);
    Set<Object> backgrounds = new HashSet<>();
    for (String scheme : List.of("light", "dark")) {
      browser.emulate("screen", scheme);
      browser.screenshot(page.replace('/', '-') + "-" + scheme);
      backgrounds.add(browser.evaluate(BACKGROUND));

      assertThat(((Number) browser.evaluate(MIN_CONTRAST)).doubleValue())
          .as(scheme)
          .isGreaterThan(4.5);
    }
    assertThat(backgrounds).hasSize(2);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void printsOnWhiteWithNothingFoldedAway(String page) {
    Chromium browser = site.open(page, Site.DESKTOP);
    browser.emulate("print", "dark");
    browser.evaluate("dispatchEvent(new Event('beforeprint'))");

    assertThat(browser.evaluate(BACKGROUND)).isEqualTo("rgb(255, 255, 255)");
    assertThat(browser.texts("details:not([open]), .controls")).isEmpty();
  }
}
