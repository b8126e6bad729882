package allocgrade.report;

import allocgrade.Internal;
import allocgrade.finding.Finding;
import allocgrade.finding.Reproducer;
import allocgrade.finding.SourceLocation;
import allocgrade.finding.Suspect;
import allocgrade.io.Decimals;
import allocgrade.observe.RunRecord;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes JSON that is laid out the same on every machine. */
@Internal
public final class Json {
  private static final int MEASURE_DECIMALS = 6;
  private static final JsonFactory FACTORY = new JsonFactory();
  private static final Separators SEPARATORS =
      Separators.createDefaultInstance()
          .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
          .withArrayEmptySeparator("")
          .withObjectEmptySeparator("");

  private Json() {}

  /** Writes the fields of an object. */
  public interface Body {
    void writeTo(JsonGenerator json) throws IOException;
  }

  /** Returns one indented object and a line end. */
  public static String object(Body body) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(SEPARATORS).withObjectIndenter(new DefaultIndenter("  ", "\n")));
      json.writeStartObject();
      body.writeTo(json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.append('\n').toString();
  }

  /** Returns one object with the fields of two that {@link #object} wrote. Neither is empty. */
  static String joined(String first, String second) {
    return first.substring(0, first.length() - "\n}\n".length()) + "," + second.substring(1);
  }

  /** Writes a field with a decimal number, or with null. */
  public static void decimal(JsonGenerator json, String name, @Nullable BigDecimal value)
      throws IOException {
    json.writeFieldName(name);
    if (value == null) {
      json.writeNull();
    } else {
      json.writeNumber(Decimals.plain(value));
    }
  }

  /** Writes a run's {@code measures}, rounded so that no JDK's way of printing doubles shows. */
  public static void measures(JsonGenerator json, RunRecord run) throws IOException {
    json.writeObjectFieldStart("measures");
    for (Map.Entry<String, Double> measure : run.measures().entrySet()) {
      double value = measure.getValue();
      json.writeFieldName(measure.getKey());
      if (value == (int) value) {
        json.writeNumber((int) value);
      } else {
        json.writeNumber(Decimals.plain(value, MEASURE_DECIMALS));
      }
    }
    json.writeEndObject();
  }

  /** Writes the fields of a finding, leaving out what differs between hosts. */
  public static void findingFields(JsonGenerator json, Finding finding) throws IOException {
    SourceLocation location = finding.location();
    Reproducer reproducer = finding.reproducer();
    json.writeStringField("kind", finding.kind().id());
    json.writeStringField("message", finding.message());
    json.writeStringField("file", location == null ? null : location.file());
    decimal(json, "line", location == null ? null : BigDecimal.valueOf(location.line()));
    json.writeStringField("reproducer", reproducer == null ? null : reproducer.trace());
    json.writeStringField("path", location == null ? null : location.path());
    json.writeStringField("rule", finding.rule().statement());
    json.writeStringField("expected", finding.expected());
    json.writeStringField("actual", finding.actual());
    json.writeStringField("cause", finding.cause());
    json.writeStringField("hint", finding.rule().hint());
    json.writeArrayFieldStart("suspects");
    for (Suspect suspect : finding.suspects()) {
      json.writeStartObject();
      json.writeStringField("file", suspect.location().file());
      json.writeStringField("path", suspect.location().path());
      json.writeNumberField("line", suspect.location().line());
      json.writeStringField("reason", suspect.reason());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
