package allocgrade.compile.source;

import java.util.List;

/** The names of what hand-ins are compiled against. */
public final class SpiNames {
  public static final String PACKAGE = "allocgrade.spi";
  public static final List<String> TYPES = List.of("Allocator", "Hole", "Memory", "Policy");

  private SpiNames() {}

  public static boolean isSpi(TypeOutline type) {
    return type.packageName().equals(PACKAGE) && TYPES.contains(type.nestedName());
  }
}
