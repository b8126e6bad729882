package allocgrade.wire;

import allocgrade.io.AtomicFiles;
import allocgrade.io.Checksums;
import allocgrade.io.Folders;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;

/** Stores records behind a version and a checksum. A file that fails either counts as absent. */
public final class StateFiles {
  /** Goes up with any change to {@code FinishedRun}, which later builds read. */
  private static final int FORMAT = 1;

  private static final int HEADER_BYTES = Integer.BYTES + Long.BYTES;
  private static final int MAX_BYTES = 64 << 20;

  private StateFiles() {}

  public static void write(Path file, Record value) {
    Folders.update(file, bytesOf(value));
  }

  /** Is quicker, but a crash may lose the old value too. It is for what can be made again. */
  public static void overwrite(Path file, Record value) {
    AtomicFiles.overwrite(file, bytesOf(value));
  }

  private static byte[] bytesOf(Record value) {
    byte[] body = Wire.encode(value);
    ByteBuffer bytes = ByteBuffer.allocate(HEADER_BYTES + body.length);
    return bytes.putInt(FORMAT).putLong(Checksums.of(body)).put(body).array();
  }

  public static <T extends Record> Optional<T> read(Path file, Class<T> type) {
    return read(file, FORMAT, body -> Wire.decode(body, type));
  }

  /** Reads the first part of what version 1.0 stored, whatever follows it. */
  public static <T extends Record> Optional<T> readFirstFormat(Path file, Class<T> start) {
    return read(file, 1, body -> Wire.decodeStart(body, start));
  }

  private static <T> Optional<T> read(Path file, int format, Function<byte[], T> decode) {
    long length = file.toFile().length();
    if (length < HEADER_BYTES || length > MAX_BYTES) {
      return Optional.empty();
    }
    try {
      byte[] bytes = Files.readAllBytes(file);
      byte[] body = Arrays.copyOfRange(bytes, HEADER_BYTES, bytes.length);
      ByteBuffer header = ByteBuffer.wrap(bytes);
      return header.getInt() == format && header.getLong() == Checksums.of(body)
          ? Optional.of(decode.apply(body))
          : Optional.empty();
    } catch (IOException | MalformedDataException damaged) {
      return Optional.empty();
    }
  }
}
