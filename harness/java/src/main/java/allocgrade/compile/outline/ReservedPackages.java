package allocgrade.compile.outline;

import allocgrade.compile.message.Blockers;
import allocgrade.compile.source.SourceText;
import allocgrade.compile.source.SpiNames;
import allocgrade.compile.source.TypeOutline;
import allocgrade.finding.Finding;
import java.util.List;
import java.util.Optional;

/** Keeps a hand-in's classes from standing in for the JDK's or the SPI's. */
final class ReservedPackages {
  private static final List<String> PREFIXES =
      List.of("java.", "javax.", "jdk.", "sun.", "com.sun.");

  private ReservedPackages() {}

  static Optional<Finding> check(String packageName, List<TypeOutline> types, SourceText source) {
    return PREFIXES.stream().anyMatch((packageName + ".")::startsWith)
            || types.stream().anyMatch(SpiNames::isSpi)
        ? Optional.of(
            Blockers.reservedPackage(packageName)
                .at(source.location(source.code().indexOf("package"))))
        : Optional.empty();
  }
}
