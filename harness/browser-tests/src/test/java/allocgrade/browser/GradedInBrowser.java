package allocgrade.browser;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Gives every test class the same graded class and the same browser, and closes it at the end. */
final class GradedInBrowser implements ParameterResolver {
  /** The browser and the output folder. */
  record Site(Chromium browser, Path out) implements AutoCloseable {
    static final int DESKTOP = 1100;
    static final int PHONE = 360;

    Chromium open(String page, int width) {
      browser.open(out.resolve(page), width);
      return browser;
    }

    @Override
    public void close() {
      browser.close();
    }
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == Site.class;
  }

  @Override
  public Site resolveParameter(ParameterContext parameter, ExtensionContext context) {
    return context
        .getRoot()
        .getStore(ExtensionContext.Namespace.GLOBAL)
        .getOrComputeIfAbsent(Site.class, type -> start(), Site.class);
  }

  private static Site start() {
    try {
      Path out =
          SampleClass.grade(Files.createTempDirectory(Path.of("target").toAbsolutePath(), "site"));
      return new Site(new Chromium(), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
