package allocgrade.c.wasm;

import java.util.List;

/** What a function takes and returns. */
public record Signature(List<ValueType> parameters, ValueType result) {}
