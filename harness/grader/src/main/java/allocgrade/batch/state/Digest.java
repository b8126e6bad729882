package allocgrade.batch.state;

import allocgrade.io.HarnessException;
import allocgrade.wire.Wire;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A SHA-256 hash of a sequence of parts. */
public final class Digest {
  private final MessageDigest sha;

  public Digest() {
    try {
      sha = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new HarnessException("this Java has no SHA-256", e);
    }
  }

  public Digest add(byte[] part) {
    sha.update(ByteBuffer.allocate(Integer.BYTES).putInt(part.length).array());
    sha.update(part);
    return this;
  }

  public Digest add(String part) {
    return add(part.getBytes(StandardCharsets.UTF_8));
  }

  /** Adds a record of plain data. */
  public Digest add(Record part) {
    return add(Wire.encode(part));
  }

  /** Ends the sequence, and returns its hash. */
  public String hex() {
    return HexFormat.of().formatHex(sha.digest());
  }
}
