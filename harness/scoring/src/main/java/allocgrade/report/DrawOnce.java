package allocgrade.report;

import freemarker.core.Environment;
import freemarker.template.TemplateDirectiveBody;
import freemarker.template.TemplateDirectiveModel;
import freemarker.template.TemplateException;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateScalarModel;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The directive {@code <@once name="...">}, whose body is a part of {@link Drawn}. */
final class DrawOnce implements TemplateDirectiveModel {
  static final String NAME = "once";

  @Override
  @SuppressWarnings("rawtypes") // As FreeMarker declares it.
  public void execute(
      Environment page, Map parameters, TemplateModel[] loop, @Nullable TemplateDirectiveBody body)
      throws TemplateException, IOException {
    if (body == null || !(parameters.get("name") instanceof TemplateScalarModel name)) {
      throw new TemplateException("once needs a name and a body", page);
    }
    if (!(page.getCustomState(Drawn.class) instanceof Drawn drawn)) {
      body.render(page.getOut());
      return;
    }
    String text = drawn.find(name.getAsString());
    if (text == null) {
      TextBuffer part = new TextBuffer();
      body.render(part);
      text = drawn.add(name.getAsString(), part.toString());
    }
    page.getOut().write(text);
  }
}
