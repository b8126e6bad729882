package allocgrade.c.wasm;

/** The type of a value. {@code VOID} is that of a statement, and of a missing result. */
public enum ValueType {
  I32,
  I64,
  F32,
  F64,
  VOID;

  static ValueType of(int code) {
    return switch (code) {
      case 0x7F -> I32;
      case 0x7E -> I64;
      case 0x7D -> F32;
      case 0x7C -> F64;
      default -> throw new InvalidModuleException("vector and reference types are not supported");
    };
  }

  public boolean isFloat() {
    return this == F32 || this == F64;
  }
}
