package allocgrade.browser;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.io.AtomicFiles;
import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.FluentWait;

/** The installed Chromium, headless. Nothing is downloaded. */
final class Chromium implements AutoCloseable {
  private final ChromeDriver driver;

  Chromium() {
    ChromeOptions options = new ChromeOptions();
    options.setBinary(find("CHROMIUM", "chromium", "chromium-browser", "google-chrome"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-sync",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-dev-shm-usage");
    if (File.separatorChar == '/' && new UnixSystem().getUid() == 0) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability(
        "goog:loggingPrefs", Map.of(LogType.PERFORMANCE, "ALL", LogType.BROWSER, "ALL"));
    File program = find("CHROMEDRIVER", "chromedriver");
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(program).build(), options);
  }

  /** Opens a file on a light screen of that many pixels' width, with empty logs. */
  void open(Path page, int width) {
    open(page.toUri(), width, 900);
  }

  void open(URI page, int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    emulate("screen", "light");
    requests();
    consoleErrors();
    driver.get(page.toString());
  }

  /** Opens a page in a new tab, and returns the tab that was in front. */
  String openTab(URI page) {
    String last = driver.getWindowHandle();
    driver.switchTo().newWindow(WindowType.TAB).get(page.toString());
    return last;
  }

  /** Brings a tab to the front, and returns the one that was. */
  String switchTo(String tab) {
    String last = driver.getWindowHandle();
    driver.switchTo().window(tab);
    return last;
  }

  void closeTabFor(String other) {
    driver.close();
    driver.switchTo().window(other);
  }

  /** Waits until an element can be seen that has this text. */
  void await(String selector, String text) {
    awaitThat(() -> texts(selector).stream().anyMatch(shown -> shown.contains(text)));
  }

  void awaitThat(BooleanSupplier condition) {
    new FluentWait<>(driver)
        .withTimeout(Duration.ofSeconds(60))
        .pollingEvery(Duration.ofMillis(50))
        .ignoring(StaleElementReferenceException.class)
        .withMessage(() -> text("body"))
        .until(any -> condition.getAsBoolean());
  }

  void pressWithControl(Keys key) {
    new Actions(driver).keyDown(Keys.CONTROL).sendKeys(key).keyUp(Keys.CONTROL).perform();
  }

  void emulate(String medium, String colourScheme) {
    Map<String, String> scheme = Map.of("name", "prefers-color-scheme", "value", colourScheme);
    driver.executeCdpCommand(
        "Emulation.setEmulatedMedia", Map.of("media", medium, "features", List.of(scheme)));
  }

  WebElement element(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** Clicks an element, and finds it again if the page has just replaced it. */
  void click(String selector) {
    awaitThat(
        () -> {
          element(selector).click();
          return true;
        });
  }

  /**
   * Returns the text of the elements that can be seen. One script finds and reads them, so the page
   * cannot redraw them in between.
   */
  List<String> texts(String selector) {
    Object texts =
        driver.executeScript(
            """
            return [...document.querySelectorAll(arguments[0])]
              .filter(element => element.checkVisibility())
              .map(element => element.innerText.trim());
            """,
            selector);
    return ((List<?>) texts).stream().map(String.class::cast).toList();
  }

  /** Returns the text of the first such element that can be seen. */
  String text(String selector) {
    List<String> texts = texts(selector);
    assertThat(texts).as(selector).isNotEmpty();
    return texts.get(0);
  }

  Object evaluate(String script) {
    return driver.executeScript(script);
  }

  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  /** Presses Tab until the element has the focus. */
  void tabTo(String selector) {
    WebElement wanted = element(selector);
    for (int presses = 0; !wanted.equals(driver.switchTo().activeElement()); presses++) {
      assertThat(presses).as("presses of Tab to reach " + selector).isLessThan(40);
      press(Keys.TAB);
    }
  }

  /** Returns the addresses that were asked for since the last call. */
  List<String> requests() {
    return driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
        .map(entry -> new Json().<Map<String, Object>>toType(entry.getMessage(), Json.MAP_TYPE))
        .filter(event -> "Network.requestWillBeSent".equals(at(event, "message", "method")))
        .map(event -> (String) at(event, "message", "params", "request", "url"))
        .toList();
  }

  /** Returns script errors and refused loads since the last call. */
  List<String> consoleErrors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
        .map(LogEntry::getMessage)
        .toList();
  }

  /** Keeps a picture in target/screenshots, for a person to look at. */
  void screenshot(String name) {
    AtomicFiles.write(
        Path.of("target/screenshots", name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
  }

  @Override
  public void close() {
    driver.quit();
  }

  private static Object at(Object json, String... keys) {
    Object value = json;
    for (String key : keys) {
      value = ((Map<?, ?>) value).get(key);
    }
    return value;
  }

  private static File find(String variable, String... names) {
    String setting = System.getenv(variable);
    if (setting != null && !setting.isEmpty()) {
      return new File(setting);
    }
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "put " + names[0] + " on the PATH, or name it in " + variable));
  }
}
