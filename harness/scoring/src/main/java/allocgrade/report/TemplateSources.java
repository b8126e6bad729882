package allocgrade.report;

import freemarker.cache.TemplateLoader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds a template among the staff's, or else among ours. {@code builtin/NAME} is always ours. */
record TemplateSources(Map<String, String> staffTexts) implements TemplateLoader {
  private static final String BUILT_IN_PREFIX = "builtin/";
  private static final String RESOURCES = "/allocgrade/templates/";

  @Override
  public @Nullable Object findTemplateSource(String name) throws IOException {
    String own = staffTexts.get(name);
    if (own != null) {
      return own;
    }
    String bare =
        name.startsWith(BUILT_IN_PREFIX) ? name.substring(BUILT_IN_PREFIX.length()) : name;
    if (bare.contains("..") || bare.contains("\\") || bare.contains("%")) {
      return null;
    }
    try (InputStream in = TemplateSources.class.getResourceAsStream(RESOURCES + bare)) {
      return in == null ? null : new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Override
  public long getLastModified(Object source) {
    return 0;
  }

  @Override
  public Reader getReader(Object source, String encoding) {
    return new StringReader(((String) source).replace("\r\n", "\n"));
  }

  @Override
  public void closeTemplateSource(Object source) {}
}
