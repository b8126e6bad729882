package allocgrade.wire;

/** Bytes that are not the encoding of the type that was asked for. */
public final class MalformedDataException extends RuntimeException {
  MalformedDataException(String problem) {
    super("malformed data: " + problem);
  }

  MalformedDataException(String problem, Throwable cause) {
    super("malformed data: " + problem, cause);
  }
}
