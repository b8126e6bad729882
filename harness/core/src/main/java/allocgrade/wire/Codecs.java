package allocgrade.wire;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the codec of a declared type. It links no lambda, since each would slow every start. */
final class Codecs {
  private static final ClassValue<Codec> BY_CLASS =
      new ClassValue<>() {
        @Override
        protected Codec computeValue(Class<?> type) {
          if (type.isRecord()) {
            return new RecordCodec(type);
          }
          if (type.isEnum()) {
            return new EnumCodec(List.of(type.getEnumConstants()));
          }
          return type.isSealed() ? SealedCodec.of(type) : Scalar.of(type);
        }
      };

  private Codecs() {}

  static Codec of(Type type) {
    if (type instanceof Class<?> plain) {
      return BY_CLASS.get(plain);
    }
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      if (generic.getRawType().equals(List.class)) {
        return new ListCodec(of(arguments[0]));
      }
      if (generic.getRawType().equals(Set.class)) {
        return new SetCodec(new ListCodec(of(arguments[0])));
      }
      if (generic.getRawType().equals(Map.class)) {
        return new MapCodec(of(arguments[0]), of(arguments[1]));
      }
    }
    throw new IllegalArgumentException(type + " is not plain data");
  }

  private record EnumCodec(List<?> constants) implements Codec {
    @Override
    public void write(Object value, Encoder out) {
      out.number(constants.indexOf(value));
    }

    @Override
    public Object read(Decoder in) {
      return constants.get(in.choice(constants.size()));
    }
  }

  private record SealedCodec(List<Class<?>> cases) implements Codec {
    static SealedCodec of(Class<?> type) {
      Map<String, Class<?>> byName = new TreeMap<>();
      for (Class<?> permitted : type.getPermittedSubclasses()) {
        byName.put(permitted.getName(), permitted);
      }
      return new SealedCodec(List.copyOf(byName.values()));
    }

    @Override
    public void write(Object value, Encoder out) {
      int index = 0;
      while (!cases.get(index).isInstance(value)) {
        index++;
      }
      out.number(index);
      Codecs.of(cases.get(index)).write(value, out);
    }

    @Override
    public Object read(Decoder in) {
      return Codecs.of(cases.get(in.choice(cases.size()))).read(in);
    }
  }

  private record ListCodec(Codec elements) implements Codec {
    @Override
    public void write(Object value, Encoder out) {
      List<?> list = (List<?>) value;
      out.number(list.size());
      for (Object element : list) {
        out.nullable(element, elements);
      }
    }

    @Override
    public Object read(Decoder in) {
      List<@Nullable Object> list = new ArrayList<>();
      for (int left = in.count(); left > 0; left--) {
        list.add(in.nullable(elements));
      }
      return Collections.unmodifiableList(list);
    }
  }

  private record SetCodec(Codec list) implements Codec {
    @Override
    public void write(Object value, Encoder out) {
      list.write(List.copyOf(new TreeSet<Object>((Set<?>) value)), out);
    }

    @Override
    public Object read(Decoder in) {
      List<?> elements = (List<?>) list.read(in);
      if (elements.contains(null)) {
        throw in.malformed("a set with null");
      }
      return Collections.unmodifiableSet(new TreeSet<Object>(elements));
    }
  }

  private record MapCodec(Codec keys, Codec values) implements Codec {
    @Override
    public void write(Object value, Encoder out) {
      Map<?, ?> sorted =
          value instanceof SortedPairs
                  || (value instanceof SortedMap<?, ?> tree && tree.comparator() == null)
              ? (Map<?, ?>) value
              : new TreeMap<Object, Object>((Map<?, ?>) value);
      out.number(sorted.size());
      for (Map.Entry<?, ?> entry : sorted.entrySet()) {
        keys.write(entry.getKey(), out);
        out.nullable(entry.getValue(), values);
      }
    }

    @Override
    public Object read(Decoder in) {
      Object[] sorted = new Object[in.count()];
      @Nullable Object[] mapped = new Object[sorted.length];
      for (int i = 0; i < sorted.length; i++) {
        sorted[i] = keys.read(in);
        mapped[i] = in.nullable(values);
        if (i > 0 && SortedPairs.compare(sorted[i - 1], sorted[i]) >= 0) {
          throw in.malformed("a map with one key twice, or out of order");
        }
      }
      return new SortedPairs(sorted, mapped);
    }
  }
}
