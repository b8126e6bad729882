package allocgrade.verify;

import allocgrade.finding.FindingKind;
import allocgrade.intake.SourceFile;
import java.util.List;

/**
 * A sound allocator with one bug put in.
 *
 * @param description what the allocator does wrong, as a phrase that follows "It"
 * @param kind the finding that the bug should earn
 * @param check the name of a check that must expose it whatever its settings, or empty
 */
public record KnownBug(
    String name, String description, FindingKind kind, String check, List<SourceFile> sources) {}
