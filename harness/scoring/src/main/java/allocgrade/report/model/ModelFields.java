package allocgrade.report.model;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Builds one map of a template's model. A null value is left out. */
public final class ModelFields {
  private final Map<String, Object> values = new LinkedHashMap<>();

  public ModelFields put(String name, @Nullable Object value) {
    if (value != null) {
      values.put(name, value);
    }
    return this;
  }

  /** Adds a value that is worked out only if a template reads it. */
  public ModelFields putLazily(String name, Supplier<?> value) {
    return put(name, value);
  }

  public Map<String, Object> map() {
    return values;
  }

  /** Returns a share from 0 to 1 as a percentage with one decimal, for a position or a width. */
  public static BigDecimal percent(double share) {
    return BigDecimal.valueOf(Math.round(1000 * Math.max(0, Math.min(1, share))), 1);
  }

  /** Returns a part of a whole as such a percentage; 0 if the whole is. */
  public static BigDecimal percent(Number part, Number whole) {
    return percent(whole.doubleValue() > 0 ? part.doubleValue() / whole.doubleValue() : 0);
  }
}
