package allocgrade.sandbox.hooks;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What student code gets as {@code System.out} and {@code System.err}. It keeps the start of the
 * output. Past that it does as little as it can, but whatever student code could notice (a call of
 * {@code toString}, a bad format) still happens.
 */
public final class Console extends PrintStream {
  private static final int CAP_BYTES = 8 << 10;
  private static final int MAX_KNOWN_FORMATS = 256;

  private final Guard guard;
  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
  private final Map<String, Class<?>[]> soundFormats = new HashMap<>();
  private boolean suspended;
  private boolean cut;

  Console(Guard guard) {
    super(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    this.guard = guard;
  }

  /** Hook: stands in for {@code System.out}. */
  public static PrintStream out(Guard guard) {
    return guard.console();
  }

  /** Hook: stands in for {@code System.err}. */
  public static PrintStream err(Guard guard) {
    return guard.console();
  }

  public String text() {
    String text = kept.toString(StandardCharsets.UTF_8).replace("\r\n", "\n");
    return Texts.withoutAddresses(text) + (cut ? "\n[further output is not shown]\n" : "");
  }

  public void suspend() {
    suspended = true;
  }

  boolean isListening() {
    return !suspended && !cut;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    if (isListening()) {
      int room = CAP_BYTES - kept.size();
      kept.write(bytes, offset, Math.min(length, room));
      cut = length > room;
    }
  }

  @Override
  public void write(int oneByte) {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void print(@Nullable String text) {
    if (isListening()) {
      byte[] bytes = String.valueOf(text).getBytes(StandardCharsets.UTF_8);
      write(bytes, 0, bytes.length);
    }
  }

  @Override
  public void print(@Nullable Object value) {
    print(Texts.valueOf(value, guard));
  }

  @Override
  public void print(char value) {
    print(String.valueOf(value));
  }

  @Override
  public void print(int value) {
    print((long) value);
  }

  @Override
  public void print(long value) {
    if (isListening()) {
      print(Long.toString(value));
    }
  }

  @Override
  public void println() {
    print("\n");
  }

  @Override
  public void println(@Nullable String text) {
    print(text);
    println();
  }

  @Override
  public void println(@Nullable Object value) {
    print(value);
    println();
  }

  @Override
  public void println(char value) {
    print(value);
    println();
  }

  @Override
  public void println(int value) {
    println((long) value);
  }

  @Override
  public void println(long value) {
    print(value);
    println();
  }

  @Override
  public PrintStream format(String format, @Nullable Object @Nullable ... arguments) {
    return format(Locale.US, format, arguments);
  }

  @Override
  public PrintStream format(
      @Nullable Locale locale, String format, @Nullable Object @Nullable ... arguments) {
    Class<?>[] types = plainTypes(arguments);
    if (isListening() || types == null || !Arrays.equals(types, soundFormats.get(format))) {
      print(Texts.formatFreely(locale, format, arguments, guard));
      // Whether %c fails depends on the value, not on the type alone.
      if (types != null && soundFormats.size() < MAX_KNOWN_FORMATS && !format.contains("%c")) {
        soundFormats.put(format, types);
      }
    }
    return this;
  }

  /** Returns the arguments' classes, or null if formatting one could run student code. */
  private static Class<?> @Nullable [] plainTypes(@Nullable Object @Nullable [] arguments) {
    if (arguments == null) {
      return null;
    }
    Class<?>[] types = new Class<?>[arguments.length];
    for (int i = 0; i < types.length; i++) {
      Object argument = arguments[i];
      if (argument == null || !Texts.isPlain(argument)) {
        return null;
      }
      types[i] = argument.getClass();
    }
    return types;
  }

  /** Stays open: closing would carry over into the next run. */
  @Override
  public void close() {}
}
