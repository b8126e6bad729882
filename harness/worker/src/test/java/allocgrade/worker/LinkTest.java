package allocgrade.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class LinkTest {
  private static final Reply MESSAGE = new Reply.Fault("a message");

  @Test
  void aMessageArrivesAndThenTheEnd() throws IOException {
    Link<Request, Reply> link = reading(frame());

    assertThat(link.receive()).contains(MESSAGE);
    assertThat(link.receive()).isEmpty();
  }

  @Test
  void damageToAnyByteIsNoticed() throws IOException {
    for (int at = 0; at < frame().length; at++) {
      byte[] damaged = frame();
      damaged[at] ^= 1;

      assertThatThrownBy(reading(damaged)::receive).isInstanceOf(IOException.class);
    }
  }

  @Test
  void aMessageCutShortIsNoticed() throws IOException {
    for (int length = 1; length < frame().length; length++) {
      assertThatThrownBy(reading(Arrays.copyOf(frame(), length))::receive)
          .isInstanceOf(IOException.class);
    }
  }

  private static byte[] frame() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new Link<>(InputStream.nullInputStream(), out, Reply.class, Request.class).send(MESSAGE);
    return out.toByteArray();
  }

  private static Link<Request, Reply> reading(byte[] bytes) {
    return new Link<>(
        new ByteArrayInputStream(bytes),
        OutputStream.nullOutputStream(),
        Request.class,
        Reply.class);
  }
}
