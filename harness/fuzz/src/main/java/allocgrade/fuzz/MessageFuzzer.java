package allocgrade.fuzz;

import allocgrade.wire.MalformedDataException;
import allocgrade.wire.Wire;
import allocgrade.worker.Reply;
import java.util.Arrays;

/** Decodes the input as a worker's message. What is accepted must encode and decode again. */
public final class MessageFuzzer {
  private MessageFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    Reply reply;
    try {
      reply = Wire.decode(input, Reply.class);
    } catch (MalformedDataException refused) {
      return;
    }
    byte[] once = Wire.encode(reply, Reply.class);
    if (!Arrays.equals(once, Wire.encode(Wire.decode(once, Reply.class), Reply.class))) {
      throw new AssertionError("the message changed when it was encoded and decoded again");
    }
  }
}
