package allocgrade.report;

import allocgrade.Internal;
import allocgrade.io.HarnessException;
import allocgrade.io.InputException;
import freemarker.core.Environment;
import freemarker.core.ParseException;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;

/**
 * Renders FreeMarker templates, each parsed once. Thread-safe.
 *
 * <p>Ours are the resources under {@code allocgrade/templates}. A name that ends in {@code .ftlh}
 * is escaped as HTML and one in {@code .ftlx} as XML. A model holds maps, lists, strings, numbers
 * and booleans only. A page gets the common look from {@code <#import "/page.ftlh" as p>} and
 * {@code <@p.page title="...">...</@p.page>}.
 */
@Internal
public final class Templates {
  static final Templates BUILT_IN = new Templates(StaffTemplates.NONE);

  private final StaffTemplates staff;
  private final Configuration settings;

  private Templates(StaffTemplates staff) {
    this.staff = staff;
    settings = TemplateSettings.with(staff);
  }

  /** Renders one of the product's own templates. */
  public static String render(String name, Map<String, ?> model) {
    return BUILT_IN.fill(name, model);
  }

  /** Returns ours with the staff's laid over them, having checked the syntax of the staff's. */
  static Templates with(StaffTemplates staff) {
    Templates templates = new Templates(staff);
    staff.texts().keySet().stream().filter(StaffTemplates::isTemplate).forEach(templates::parse);
    return templates;
  }

  void parse(String name) {
    try {
      settings.getTemplate(name);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  String fill(String name, Map<String, ?> model) {
    return fill(name, model, Drawn.nothing());
  }

  /** Takes what it can from {@code drawn}, and adds the rest to it. */
  String fill(String name, Map<String, ?> model, Drawn drawn) {
    TextBuffer text = new TextBuffer();
    try {
      Environment page = settings.getTemplate(name).createProcessingEnvironment(model, text);
      // Staff's templates may put anything anywhere, so nothing of theirs is used twice.
      if (staff.texts().isEmpty()) {
        page.setCustomState(Drawn.class, drawn);
      }
      page.process();
    } catch (IOException e) {
      throw unreadable(name, e);
    } catch (TemplateException e) {
      String culprit = Objects.requireNonNullElse(e.getTemplateSourceName(), name);
      int line = Objects.requireNonNullElse(e.getLineNumber(), 1);
      throw broken(culprit, line, e.getMessageWithoutStackTop(), e);
    } catch (StackOverflowError e) {
      throw broken(name, 1, "a macro or an include calls itself without end", e);
    }
    return text.toString();
  }

  private RuntimeException unreadable(String name, IOException e) {
    return e instanceof ParseException syntax
        ? broken(name, Math.max(1, syntax.getLineNumber()), syntax.getEditorMessage(), e)
        : broken(name, 1, String.valueOf(e.getMessage()), e);
  }

  private RuntimeException broken(String name, int line, String message, Throwable cause) {
    int tips = message.indexOf("\n----");
    String brief =
        (tips < 0 ? message : message.substring(0, tips)).strip().replaceAll("\\s+", " ");
    String where = name + ":" + line + ": " + brief;
    if (staff.texts().containsKey(name)) {
      return InputException.at(staff.folder().resolve(name).toString(), line, brief);
    }
    return staff.texts().isEmpty()
        ? new HarnessException("cannot render " + where, cause)
        : new InputException(
            "the templates in " + staff.folder() + " do not fit the built-in " + where, cause);
  }
}
