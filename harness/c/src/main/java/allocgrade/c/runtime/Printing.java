package allocgrade.c.runtime;

import allocgrade.meter.Meter;

/**
 * The functions of {@code stdio.h}. Printing is free and never fails. The start of the output is
 * kept, and nothing that a program can see depends on whether it still is.
 */
public final class Printing {
  private final AddressSpace space;
  private final Meter meter;
  private final Output output;

  Printing(AddressSpace space, Meter meter, Output output) {
    this.space = space;
    this.meter = meter;
    this.output = output;
  }

  public int printf(long format, long arguments) {
    if (output.isListening()) {
      output.keep(new Format(space, arguments).apply(format));
    }
    return 1;
  }

  public int vprintf(long format, long arguments) {
    return printf(format, arguments);
  }

  public int fprintf(long stream, long format, long arguments) {
    return printf(format, arguments);
  }

  public int vfprintf(long stream, long format, long arguments) {
    return printf(format, arguments);
  }

  public int fputs(long text) {
    if (output.isListening()) {
      output.keep(Format.string(space, text));
    }
    return 1;
  }

  public int puts(long text) {
    fputs(text);
    return putchar('\n');
  }

  public void perror(long text) {
    puts(text);
  }

  public int putchar(int character) {
    if (output.isListening()) {
      output.keep(String.valueOf((char) (character & 0xFF)));
    }
    return character;
  }

  public int fputc(int character) {
    return putchar(character);
  }

  public int putc(int character) {
    return putchar(character);
  }

  public void fflush() {}

  public void setbuf() {}

  public void setvbuf() {}

  public int sprintf(long to, long format, long arguments) {
    return snprintf(to, Long.MAX_VALUE, format, arguments);
  }

  public int vsprintf(long to, long format, long arguments) {
    return sprintf(to, format, arguments);
  }

  public int snprintf(long to, long room, long format, long arguments) {
    String text = new Format(space, arguments).apply(format);
    meter.burn(text.length());
    if (room != 0) {
      int length = room < 0 ? text.length() : (int) Math.min(text.length(), room - 1);
      for (int i = 0; i < length; i++) {
        space.putByte(to + i, text.charAt(i));
      }
      space.putByte(to + length, 0);
    }
    return text.length();
  }

  public int vsnprintf(long to, long room, long format, long arguments) {
    return snprintf(to, room, format, arguments);
  }
}
