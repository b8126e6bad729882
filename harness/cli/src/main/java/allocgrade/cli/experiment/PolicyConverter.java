package allocgrade.cli.experiment;

import allocgrade.spi.Policy;
import allocgrade.trace.Policies;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a value of {@code --policy}. */
final class PolicyConverter implements ITypeConverter<Policy> {
  @Override
  public Policy convert(String name) {
    try {
      return Policies.parse(name);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }
}
