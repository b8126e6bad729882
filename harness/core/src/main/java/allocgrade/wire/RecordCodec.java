package allocgrade.wire;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A record is its components in order. It is rebuilt through its constructor, checks and all. */
final class RecordCodec implements Codec {
  private final Constructor<?> constructor;
  private final Field[] fields;

  /** Found on first use, because a record may hold its own type. */
  private volatile @Nullable List<Codec> codecs;

  RecordCodec(Class<?> type) {
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    fields = new Field[components.length];
    try {
      for (int i = 0; i < components.length; i++) {
        types[i] = components[i].getType();
        fields[i] = type.getDeclaredField(components[i].getName());
        fields[i].setAccessible(true);
      }
      constructor = type.getDeclaredConstructor(types);
      constructor.setAccessible(true);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void write(Object value, Encoder out) {
    List<Codec> parts = codecs();
    try {
      for (int i = 0; i < fields.length; i++) {
        if (fields[i].getType().isPrimitive()) {
          parts.get(i).write(fields[i].get(value), out);
        } else {
          out.nullable(fields[i].get(value), parts.get(i));
        }
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public Object read(Decoder in) {
    List<Codec> parts = codecs();
    @Nullable Object[] values = new Object[fields.length];
    for (int i = 0; i < fields.length; i++) {
      Codec part = parts.get(i);
      values[i] = fields[i].getType().isPrimitive() ? part.read(in) : in.nullable(part);
    }
    try {
      return constructor.newInstance(values);
    } catch (InvocationTargetException e) {
      throw new MalformedDataException(constructor.getName() + " refused its values", e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private List<Codec> codecs() {
    List<Codec> known = codecs;
    if (known == null) {
      known = new ArrayList<>();
      for (Field field : fields) {
        known.add(Codecs.of(field.getGenericType()));
      }
      codecs = known;
    }
    return known;
  }
}
