package allocgrade.wire;

/** Writes and reads the values of one declared type. */
interface Codec {
  void write(Object value, Encoder out);

  Object read(Decoder in);
}
