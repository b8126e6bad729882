package allocgrade.report;

import freemarker.cache.StrongCacheStorage;
import freemarker.cache.TemplateConfigurationFactory;
import freemarker.core.HTMLOutputFormat;
import freemarker.core.OutputFormat;
import freemarker.core.TemplateClassResolver;
import freemarker.core.TemplateConfiguration;
import freemarker.core.XMLOutputFormat;
import freemarker.template.Configuration;
import freemarker.template.TemplateExceptionHandler;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** Sets FreeMarker up to be repeatable, quick to start, and closed to Java. */
final class TemplateSettings {
  private static final String LOGGER_PROPERTY = "org.freemarker.loggerLibrary";

  private TemplateSettings() {}

  static Configuration with(StaffTemplates staff) {
    // Errors are thrown, never logged, and looking for a logging library slows every start.
    System.getProperties().putIfAbsent(LOGGER_PROPERTY, "none");
    Configuration settings = new Configuration(Configuration.VERSION_2_3_34);
    settings.setTemplateLoader(new TemplateSources(staff.texts()));
    settings.setTemplateConfigurations(new EscapingByName());
    settings.setCacheStorage(new StrongCacheStorage());
    settings.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
    settings.setLocalizedLookup(false);
    settings.setObjectWrapper(new PlainWrapper());
    settings.setSharedVariable(DrawOnce.NAME, new DrawOnce());
    settings.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
    settings.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    settings.setLogTemplateExceptions(false);
    settings.setWrapUncheckedExceptions(true);
    settings.setDefaultEncoding("UTF-8");
    settings.setOutputEncoding("UTF-8");
    settings.setLocale(Locale.ROOT);
    settings.setTimeZone(TimeZone.getTimeZone(ZoneOffset.UTC));
    settings.setNumberFormat("c");
    settings.setBooleanFormat("c");
    return settings;
  }

  /** Escapes {@code NAME.html.ftl} as HTML, and likewise XML and CSV. */
  private static final class EscapingByName extends TemplateConfigurationFactory {
    @Override
    public @Nullable TemplateConfiguration get(String name, Object source) {
      OutputFormat format = format(name.toLowerCase(Locale.ROOT));
      if (format == null) {
        return null;
      }
      TemplateConfiguration escaping = new TemplateConfiguration();
      escaping.setOutputFormat(format);
      escaping.setParentConfiguration(getConfiguration());
      return escaping;
    }

    private static @Nullable OutputFormat format(String name) {
      if (name.endsWith(".html.ftl") || name.endsWith(".htm.ftl")) {
        return HTMLOutputFormat.INSTANCE;
      }
      if (name.endsWith(".xml.ftl") || name.endsWith(".svg.ftl")) {
        return XMLOutputFormat.INSTANCE;
      }
      return name.endsWith(".csv.ftl") ? CsvOutputFormat.INSTANCE : null;
    }

    @Override
    protected void setConfigurationOfChildren(Configuration settings) {}
  }
}
